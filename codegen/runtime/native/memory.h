// Runtime: the heap.
#pragma once

#include "codegen/runtime/native/platform.h"

// Set only if the program recurses, and called for each request. It returns true if a request that
// failed is worth trying again.
static bool (*rt_heap_watcher)(size_t bytes, bool has_failed);

// Like realloc. Only a new block can be zeroed.
static inline void *rt_obtain(void *old, size_t bytes, bool is_zeroed, rt_position at) {
    (void)at;
    void *block;
    do {
        if (old) {
            block = realloc(old, bytes);
        } else {
            block = is_zeroed ? calloc(bytes, 1) : malloc(bytes);
        }
    } while (rt_heap_watcher && rt_heap_watcher(bytes, !block) && !block);
    return block;
}

#define rt_discard free
