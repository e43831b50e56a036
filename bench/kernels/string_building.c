#include "kernel.h"

int main(void) {
    static char line[1000 * sizeof "item 2147483647, "];
    int n = read_size();
    for (int pass = 1; pass <= n; pass++) {
        char *end = line;
        for (int i = 1; i <= 1000; i++) {
            end += sprintf(end, "item %d, ", pass + i);
        }
    }
    fputs(line, stdout);
}
