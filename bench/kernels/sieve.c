#include "kernel.h"

#include <stdbool.h>

static int sieve(bool *crossed, int n) {
    int count = 0;
    for (int i = 0; i < n; i++) {
        crossed[i] = false;
    }
    for (int i = 2; i < n; i++) {
        if (!crossed[i]) {
            count++;
            for (int multiple = i + i; multiple < n; multiple += i) {
                crossed[multiple] = true;
            }
        }
    }
    return count;
}

int main(void) {
    int n = read_size();
    bool *crossed = checked(calloc((size_t)n, sizeof *crossed));
    int total = 0;
    for (int pass = 0; pass < 20; pass++) {
        total += sieve(crossed, n);
    }
    printf("%d", total);
    free(crossed);
}
