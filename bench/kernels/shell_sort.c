#include "kernel.h"

static void sort(int *v, int n) {
    for (int gap = n / 2; gap > 0; gap /= 2) {
        for (int i = gap; i < n; i++) {
            int item = v[i];
            int j = i;
            for (; j >= gap && v[j - gap] > item; j -= gap) {
                v[j] = v[j - gap];
            }
            v[j] = item;
        }
    }
}

int main(void) {
    int n = read_size();
    int *v = checked(calloc((size_t)n, sizeof *v));
    int seed = 0;
    for (int i = 0; i < n; i++) {
        seed = (seed * 2011 + 7) % 1000003;
        v[i] = seed;
    }
    sort(v, n);
    for (int i = 0; i < n; i += n / 10) {
        printf("%d\n", v[i]);
    }
    free(v);
}
