#include "kernel.h"

#include <string.h>

enum {
    SIDE = 40
};

static long neighbours(long m[SIDE][SIDE], long i, long j) {
    long up = (i + SIDE - 1) % SIDE;
    long down = (i + 1) % SIDE;
    long left = (j + SIDE - 1) % SIDE;
    long right = (j + 1) % SIDE;
    return m[up][left] + m[up][j] + m[up][right] + m[i][left] + m[i][right] + m[down][left] +
           m[down][j] + m[down][right];
}

int main(void) {
    long m[SIDE][SIDE];
    long next[SIDE][SIDE];
    for (long i = 0; i < SIDE; i++) {
        for (long j = 0; j < SIDE; j++) {
            m[i][j] = (i * i + 7 * j + i * j) % 11 > 6;
        }
    }
    long total = 0;
    for (long pass = read_size(); pass > 0; pass--) {
        for (long i = 0; i < SIDE; i++) {
            for (long j = 0; j < SIDE; j++) {
                long alive = neighbours(m, i, j);
                next[i][j] = alive == 3 || (alive == 2 && m[i][j] == 1);
            }
        }
        memcpy(m, next, sizeof m);
        total += neighbours(m, pass % SIDE, pass / SIDE % SIDE);
    }
    printf("%ld", total);
}
