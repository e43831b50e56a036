#include "kernel.h"

static long steps(long n) {
    long taken = 0;
    for (; n != 1; taken++) {
        n = n % 2 == 0 ? n / 2 : 3 * n + 1;
    }
    return taken;
}

int main(void) {
    long total = 0;
    for (long n = read_size(); n > 0; n--) {
        total += steps(n);
    }
    printf("%ld", total);
}
