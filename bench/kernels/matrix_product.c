#include "kernel.h"

int main(void) {
    long n = read_size();
    double *a = checked(calloc((size_t)(n * n), sizeof *a));
    double *b = checked(calloc((size_t)(n * n), sizeof *b));
    double *c = checked(calloc((size_t)(n * n), sizeof *c));
    for (long i = 0; i < n; i++) {
        for (long j = 0; j < n; j++) {
            a[i * n + j] = (double)((i + j) % 7);
            b[i * n + j] = (double)((i * j) % 5);
        }
    }
    double trace = 0;
    for (long i = 0; i < n; i++) {
        for (long j = 0; j < n; j++) {
            double sum = 0;
            for (long k = 0; k < n; k++) {
                sum += a[i * n + k] * b[k * n + j];
            }
            c[i * n + j] = sum;
        }
        trace += c[i * n + i];
    }
    printf("%.0f,0", trace);
    free(a);
    free(b);
    free(c);
}
