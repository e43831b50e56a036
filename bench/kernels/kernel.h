// What the C kernels share. Sizes come from the input, so that no compiler can fold a kernel away.
#pragma once

#include <stdio.h>
#include <stdlib.h>

static inline int read_size(void) {
    int size = 0;
    if (scanf("%d", &size) != 1 || size < 1) {
        exit(EXIT_FAILURE);
    }
    return size;
}

static inline void *checked(void *allocation) {
    if (allocation == NULL) {
        exit(EXIT_FAILURE);
    }
    return allocation;
}
