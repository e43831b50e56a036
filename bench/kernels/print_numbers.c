#include "kernel.h"

int main(void) {
    int n = read_size();
    for (int i = 1; i <= n; i++) {
        printf("%d\n", i * 7);
    }
}
