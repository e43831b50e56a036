#include "kernel.h"

static long sum(const long *v, long n, long i) {
    return i == n ? 0 : v[i] + sum(v, n, i + 1);
}

int main(void) {
    long n = read_size();
    long *v = checked(calloc((size_t)n, sizeof *v));
    for (long i = 0; i < n; i++) {
        v[i] = i % 10;
    }
    for (long pass = 0; pass < 50000; pass++) {
        v[pass % n] = sum(v, n, 0) % 1000;
    }
    printf("%ld", sum(v, n, 0));
    free(v);
}
