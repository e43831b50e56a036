#include "codegen/machine/heap.h"

#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_SMALL_BLOCK = 1024
};

// The header just before each block's memory.
struct HeapBlock {
    HeapBlock *earlier;
    HeapBlock *later;
    Heap *heap;
    size_t bytes;
};

static void *link_block(Heap *heap, HeapBlock *block, size_t bytes) {
    *block = (HeapBlock){heap->latest, NULL, heap, bytes};
    if (heap->latest) {
        heap->latest->later = block;
    }
    heap->latest = block;
    heap->bytes += bytes;
    return block + 1;
}

static HeapBlock *unlink_block(void *memory) {
    HeapBlock *block = (HeapBlock *)memory - 1;
    if (block->earlier) {
        block->earlier->later = block->later;
    }
    *(block->later ? &block->later->earlier : &block->heap->latest) = block->earlier;
    block->heap->bytes -= block->bytes;
    return block;
}

// calloc does not touch a large block's pages, but it is slower than malloc for a small block.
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
    HeapBlock *before = old ? unlink_block(old) : NULL;
    const size_t size = sizeof(HeapBlock) + bytes;
    HeapBlock *block = before ? realloc(before, size) : allocate(size, is_zeroed);
    if (!block && before) {
        link_block(heap, before, before->bytes);
    }
    return block ? link_block(heap, block, size) : NULL;
}

void heap_discard(void *memory) {
    if (memory) {
        free(unlink_block(memory));
    }
}

void heap_clear(Heap *heap) {
    while (heap->latest) {
        HeapBlock *block = heap->latest;
        heap->latest = block->earlier;
        free(block);
    }
}
