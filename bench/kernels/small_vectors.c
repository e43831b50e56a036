#include "kernel.h"

typedef struct {
    double x, y, z;
} Vector;

static Vector sum(Vector a, Vector b) {
    return (Vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static Vector times(Vector a, double k) {
    return (Vector){a.x * k, a.y * k, a.z * k};
}

int main(void) {
    Vector position = {0, 1, 2};
    Vector velocity = {1, 1, 1};
    long above = 0;
    for (long steps = read_size(); steps > 0; steps--) {
        velocity = sum(velocity, times(position, -0.125));
        position = sum(position, times(velocity, 0.125));
        above += position.x + position.y + position.z > 0;
    }
    printf("%ld", above);
}
