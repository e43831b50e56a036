// Memory that is handed out by moving a pointer and freed all at once.
#pragma once

#include "support/pages.h"

#include <glib.h>
#include <stddef.h>

typedef struct ArenaChunk ArenaChunk;

// A zeroed Arena is an empty one.
typedef struct {
    char *free;
    size_t left;
    ArenaChunk *chunks;
    PageHint *page_hint; // or NULL
} Arena;

enum {
    ARENA_ALIGNMENT = 8
};

void arena_grow(Arena *arena, size_t at_least);
void arena_clear(Arena *arena);
// Empties it, but keeps its first chunk: memory that was just in use is the fastest to use again.
void arena_rewind(Arena *arena);

static inline size_t arena_round_up(size_t size) {
    return (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
}

// The memory is zeroed.
static inline void *arena_allocate(Arena *arena, size_t size) {
    size = arena_round_up(size);
    if (G_UNLIKELY(size > arena->left || !arena->free)) {
        arena_grow(arena, size);
    }
    void *memory = arena->free;
    arena->free += size;
    arena->left -= size;
    return memory;
}

#define ARENA_NEW(arena, Struct) ((Struct *)arena_allocate((arena), sizeof(Struct)))
#define ARENA_ARRAY(arena, Item, count) ((Item *)arena_allocate((arena), (count) * sizeof(Item)))

// Both results end in a NUL.
char *arena_copy(Arena *arena, const char *bytes, size_t length);
char *arena_printf(Arena *arena, const char *format, ...) G_GNUC_PRINTF(2, 3);
