#include "kernel.h"

static int find(const int *v, int length, int wanted) {
    int low = 0;
    int high = length - 1;
    while (low <= high) {
        int middle = (low + high) / 2;
        if (v[middle] == wanted) {
            return middle;
        }
        if (v[middle] < wanted) {
            low = middle + 1;
        } else {
            high = middle - 1;
        }
    }
    return -1;
}

int main(void) {
    int n = read_size();
    int v[5000];
    for (int i = 0; i < 5000; i++) {
        v[i] = 3 * i + i / 7;
    }
    int found = 0;
    for (int i = 0; i < n; i++) {
        found += find(v, 5000, i % 16001) >= 0;
    }
    printf("%d", found);
}
