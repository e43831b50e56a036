#include "kernel.h"

#include <stdbool.h>

static bool is_prime(long n) {
    for (long d = 2; d * d <= n; d++) {
        if (n % d == 0) {
            return false;
        }
    }
    return n > 1;
}

int main(void) {
    long limit = read_size();
    long primes = 0;
    for (long n = 1; n <= limit; n++) {
        primes += is_prime(n);
    }
    printf("%ld", primes);
}
