#include "kernel.h"

static long *multiples(long n, long k) {
    long *v = checked(malloc((size_t)n * sizeof *v));
    for (long i = 0; i < n; i++) {
        v[i] = i * k;
    }
    return v;
}

int main(void) {
    long total = 0;
    for (long pass = read_size(); pass > 0; pass--) {
        long n = pass % 16 + 1;
        long *v = multiples(n, pass);
        total += v[pass % n];
        free(v);
    }
    printf("%ld", total);
}
