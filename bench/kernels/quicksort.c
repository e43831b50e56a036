#include "kernel.h"

static void sort(int *v, int low, int high) {
    int pivot = v[(low + high) / 2];
    int i = low;
    int j = high;
    while (i <= j) {
        while (v[i] < pivot) {
            i++;
        }
        while (v[j] > pivot) {
            j--;
        }
        if (i <= j) {
            int item = v[i];
            v[i++] = v[j];
            v[j--] = item;
        }
    }
    if (low < j) {
        sort(v, low, j);
    }
    if (i < high) {
        sort(v, i, high);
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
    sort(v, 0, n - 1);
    for (int i = 0; i < n; i += n / 10) {
        printf("%d\n", v[i]);
    }
    free(v);
}
