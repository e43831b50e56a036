#include "kernel.h"

static int gcd(int a, int b) {
    while (b != 0) {
        int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

int main(void) {
    int n = read_size();
    int pairs = 0;
    for (int a = 1; a <= n; a++) {
        for (int b = 1; b <= n; b++) {
            pairs += gcd(a, b) == 1;
        }
    }
    printf("%d", pairs);
}
