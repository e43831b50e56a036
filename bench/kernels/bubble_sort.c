#include "kernel.h"

int main(void) {
    long n = read_size();
    long *v = checked(calloc((size_t)n, sizeof *v));
    for (long i = 0; i < n; i++) {
        v[i] = (i * i * 31 + 17) % 10007;
    }
    long swaps = 0;
    for (long end = n - 1; end > 0; end--) {
        for (long i = 0; i < end; i++) {
            if (v[i] > v[i + 1]) {
                long larger = v[i];
                v[i] = v[i + 1];
                v[i + 1] = larger;
                swaps++;
            }
        }
    }
    printf("%ld", swaps + v[n / 2]);
    free(v);
}
