#include "kernel.h"

int main(void) {
    long n = read_size();
    long *a = checked(calloc((size_t)(n * n), sizeof *a));
    long *b = checked(calloc((size_t)(n * n), sizeof *b));
    long *c = checked(calloc((size_t)(n * n), sizeof *c));
    for (long i = 0; i < n; i++) {
        for (long j = 0; j < n; j++) {
            a[i * n + j] = (i + j) % 7;
            b[i * n + j] = (i * j) % 5;
        }
    }
    for (long i = 0; i < n; i++) {
        for (long j = 0; j < n; j++) {
            long sum = 0;
            for (long k = 0; k < n; k++) {
                sum += a[i * n + k] * b[k * n + j];
            }
            c[i * n + j] = sum;
        }
    }
    long trace = 0;
    for (long i = 0; i < n; i++) {
        trace += c[i * n + i];
    }
    printf("%ld", trace);
    free(a);
    free(b);
    free(c);
}
