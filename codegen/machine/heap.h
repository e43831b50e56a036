// The memory of the program's strings and arrays. The blocks are in a linked list, so that all can
// be freed wherever the run stops.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct HeapBlock HeapBlock;

// A zeroed one is empty.
typedef struct {
    HeapBlock *latest;
    size_t bytes;
} Heap;

// Like realloc. Only a new block can be zeroed.
void *heap_obtain(Heap *heap, void *old, size_t bytes, bool is_zeroed);
void heap_discard(void *memory);
void heap_clear(Heap *heap);
