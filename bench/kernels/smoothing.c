#include "kernel.h"

static void smooth(const long *v, long *result, long n) {
    for (long i = 0; i < n; i++) {
        result[i] = i == 0 || i == n - 1 ? v[i] : (v[i - 1] + v[i] + v[i + 1]) / 3;
    }
}

int main(void) {
    long n = read_size();
    long *v = checked(calloc((size_t)n, sizeof *v));
    long *next = checked(calloc((size_t)n, sizeof *next));
    for (long i = 0; i < n; i++) {
        v[i] = i * i % 1009 * 1000000;
    }
    for (int pass = 0; pass < 10000; pass++) {
        smooth(v, next, n);
        long *previous = v;
        v = next;
        next = previous;
    }
    printf("%ld", v[n / 2]);
    free(v);
    free(next);
}
