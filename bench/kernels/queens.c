#include "kernel.h"

#include <stdbool.h>

static long columns[9];
static long solutions;

static bool is_safe(long row, long column) {
    for (long other = 0; other < row; other++) {
        if (columns[other] == column || columns[other] - column == row - other ||
            column - columns[other] == row - other) {
            return false;
        }
    }
    return true;
}

static void place(long row, long side) {
    if (row == side) {
        solutions++;
        return;
    }
    for (long column = 0; column < side; column++) {
        if (is_safe(row, column)) {
            columns[row] = column;
            place(row + 1, side);
        }
    }
}

int main(void) {
    for (long pass = read_size(); pass > 0; pass--) {
        place(0, 6 + pass % 4);
    }
    printf("%ld", solutions);
}
