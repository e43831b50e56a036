#include "kernel.h"

static long total;

static void move(long n, long from, long to, long spare) {
    if (n > 0) {
        move(n - 1, from, spare, to);
        total += from;
        move(n - 1, spare, to, from);
    }
}

int main(void) {
    move(read_size(), 1, 2, 3);
    printf("%ld", total);
}
