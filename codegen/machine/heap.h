// The memory of the program's strings and arrays. The blocks are in a linked list, so that all can
// be freed wherever the run stops.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

// So that AddressSanitizer still catches the use of an array that has been freed.
#if __has_include(<sanitizer/asan_interface.h>)
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(memory, bytes)
#define ASAN_UNPOISON_MEMORY_REGION(memory, bytes)
#endif

typedef struct HeapBlock HeapBlock;

enum {
    LARGEST_KEPT_BLOCK = 256, // in bytes
    MOST_KEPT_BLOCKS = 3,     // of each size
};

// Small blocks of one size that are no longer in use. Taking one is far quicker than malloc.
typedef struct {
    size_t count;
    void *blocks[MOST_KEPT_BLOCKS];
} KeptBlocks;

// A zeroed one is empty.
typedef struct {
    HeapBlock *latest;
    size_t bytes;
    KeptBlocks kept[LARGEST_KEPT_BLOCK + 1]; // by their size
} Heap;

// Like realloc. Only a new block can be zeroed.
void *heap_obtain(Heap *heap, void *old, size_t bytes, bool is_zeroed);
void heap_discard(void *memory);
void heap_clear(Heap *heap);

// Like heap_discard, but it may keep the block for heap_reuse.
static inline void heap_recycle(Heap *heap, void *memory, size_t bytes) {
    KeptBlocks *kept = memory && bytes <= LARGEST_KEPT_BLOCK ? &heap->kept[bytes] : NULL;
    if (kept && kept->count < MOST_KEPT_BLOCKS) {
        kept->blocks[kept->count++] = memory;
        ASAN_POISON_MEMORY_REGION(memory, bytes);
    } else {
        heap_discard(memory);
    }
}

// A kept block of that size, zeroed, or NULL.
static inline void *heap_reuse(Heap *heap, size_t bytes) {
    if (bytes > LARGEST_KEPT_BLOCK || heap->kept[bytes].count == 0) {
        return NULL;
    }
    void *memory = heap->kept[bytes].blocks[--heap->kept[bytes].count];
    ASAN_UNPOISON_MEMORY_REGION(memory, bytes);
    return memset(memory, 0, bytes);
}
