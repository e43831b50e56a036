#include "kernel.h"

int main(void) {
    int n = read_size();
    int sum = 0;
    int number = 0;
    for (int i = 0; i < n && scanf("%d", &number) == 1; i++) {
        sum += number;
    }
    printf("%d", sum);
}
