#include "codegen/machine/heap.h"

#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_SMALL_BLOCK = 1024
};

// Comes just before the memory.
struct HeapBlock {
    HeapBlock *earlier;
    HeapBlock *later;
    Heap *heap;
    size_t bytes;
};

static void *enlist(Heap *heap, HeapBlock *block, size_t bytes) {
    *block = (HeapBlock){heap->latest, NULL, heap, bytes};
    if (heap->latest) {
        heap->latest->later = block;
    }
    heap->latest = block;
    heap->bytes += bytes;
    return block + 1;
}

static HeapBlock *strike_off(void *memory) {
    HeapBlock *block = (HeapBlock *)memory - 1;
    if (block->earlier) {
        block->earlier->later = block->later;
    }
    *(block->later ? &block->later->earlier : &block->heap->latest) = block->earlier;
    block->heap->bytes -= block->bytes;
    return block;
}

// calloc spares a large block's pages until they are used, but is slow to give a small one.
static HeapBlock *allocate(size_t size, bool is_zeroed) {
    if (is_zeroed && size > LARGEST_SMALL_BLOCK) {
        return calloc(1, size);
    }
    HeapBlock *block = malloc(size);
    if (block && is_zeroed) {
        memset(block + 1, 0, size - sizeof *block);
    }
    return block;
}

void *heap_obtain(Heap *heap, void *old, size_t bytes, bool is_zeroed) {
    HeapBlock *before = old ? strike_off(old) : NULL;
    const size_t size = sizeof(HeapBlock) + bytes;
    HeapBlock *block = before ? realloc(before, size) : allocate(size, is_zeroed);
    if (!block && before) {
        enlist(heap, before, before->bytes);
    }
    return block ? enlist(heap, block, size) : NULL;
}

void heap_discard(void *memory) {
    if (memory) {
        free(strike_off(memory));
    }
}

void heap_clear(Heap *heap) {
    while (heap->latest) {
        HeapBlock *block = heap->latest;
        heap->latest = block->earlier;
        free(block);
    }
}
