#include "support/arena.h"

#include <string.h>

struct ArenaChunk {
    ArenaChunk *previous;
    char *bytes;
    size_t size;
};

// Chunks grow, so that a small file touches little memory and a large one asks for it seldom.
enum {
    FIRST_CHUNK_SIZE = 64 * 1024,
    LARGEST_CHUNK_SIZE = 64 * 1024 * 1024,
    CHUNK_GROWTH = 8,
};

void arena_grow(Arena *arena, size_t at_least) {
    size_t size = arena->chunks ? MIN(CHUNK_GROWTH * arena->chunks->size, LARGEST_CHUNK_SIZE)
                                : FIRST_CHUNK_SIZE;
    size = MAX(size, arena_round_up(at_least));
    // With this slack, a large chunk can start where a huge page does.
    const size_t room = size < HUGE_PAGE_SIZE ? size : size + HUGE_PAGE_SIZE;
    ArenaChunk *chunk = g_malloc0(sizeof *chunk + room);
    char *bytes = prefer_huge_pages(arena->page_hint, (char *)(chunk + 1), room);
    *chunk = (ArenaChunk){arena->chunks, bytes, size};
    *arena = (Arena){bytes, size, chunk, arena->page_hint};
}

// Frees the chunks that came after `kept`; all of them, if that is NULL.
static void free_chunks(ArenaChunk *chunk, const ArenaChunk *kept) {
    while (chunk != kept) {
        ArenaChunk *previous = chunk->previous;
        g_free(chunk);
        chunk = previous;
    }
}

void arena_clear(Arena *arena) {
    free_chunks(arena->chunks, NULL);
    *arena = (Arena){.page_hint = arena->page_hint};
}

void arena_rewind(Arena *arena) {
    ArenaChunk *first = arena->chunks;
    if (!first) {
        return;
    }
    while (first->previous) {
        first = first->previous;
    }
    memset(first->bytes, 0, first == arena->chunks ? first->size - arena->left : first->size);
    free_chunks(arena->chunks, first);
    *arena = (Arena){first->bytes, first->size, first, arena->page_hint};
}

char *arena_copy(Arena *arena, const char *bytes, size_t length) {
    char *copy = arena_allocate(arena, length + 1);
    return length > 0 ? memcpy(copy, bytes, length) : copy; // an empty list's bytes may be NULL
}

char *arena_printf(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return arena_copy(arena, text, strlen(text));
}
