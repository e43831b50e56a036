#include "kernel.h"

int main(void) {
    int n = read_size();
    for (int i = 1; i <= n; i++) {
        printf("%.15g\n", i + 0.25);
    }
}
