#include "kernel.h"

static int dot(const int *a, const int *b, int n) {
    int sum = 0;
    for (int i = 0; i < n; i++) {
        sum += a[i] * b[i];
    }
    return sum;
}

int main(void) {
    int n = read_size();
    int last = 0;
    int *a = checked(calloc((size_t)n, sizeof *a));
    int *b = checked(calloc((size_t)n, sizeof *b));
    for (int i = 0; i < n; i++) {
        a[i] = i % 7;
        b[i] = 5 - i % 11;
    }
    for (int pass = 0; pass < 20000; pass++) {
        a[pass % n] = last % 10;
        last = dot(a, b, n);
    }
    printf("%d", last);
    free(a);
    free(b);
}
