#include "kernel.h"

int main(void) {
    int capacity = read_size();
    int *best = checked(calloc((size_t)capacity + 1, sizeof *best));
    for (int item = 1; item <= 2000; item++) {
        int weight = item * 37 % 211 + 1;
        int worth = item * 91 % 307;
        for (int room = capacity; room >= weight; room--) {
            if (best[room - weight] + worth > best[room]) {
                best[room] = best[room - weight] + worth;
            }
        }
    }
    printf("%d", best[capacity]);
    free(best);
}
