// Like sprintf, for %s and %u only. Every piece of C is made here, and this is several times as
// fast.
#include "codegen/text/text.h"

#include <string.h>

// Text that is written straight into an arena's free space, and moves if that runs out.
typedef struct {
    char *start;
    char *end;
    char *limit;
} TextBuffer;

static TextBuffer move_buffer(Arena *arena, TextBuffer buffer) {
    const size_t length = (size_t)(buffer.end - buffer.start);
    arena_grow(arena, 2 * (length + ARENA_ALIGNMENT));
    memcpy(arena->free, buffer.start, length);
    return (TextBuffer){arena->free, arena->free + length, arena->free + arena->left};
}

static inline void put(Arena *arena, TextBuffer *buffer, char character) {
    if (G_UNLIKELY(buffer->end == buffer->limit)) {
        *buffer = move_buffer(arena, *buffer);
    }
    *buffer->end++ = character;
}

// The pieces are short, so a byte at a time beats measuring and then copying them.
static inline void put_text(Arena *arena, TextBuffer *buffer, const char *text) {
    for (; *text; text++) {
        put(arena, buffer, *text);
    }
}

static inline void put_number(Arena *arena, TextBuffer *buffer, unsigned number) {
    char digits[sizeof "4294967295"];
    size_t count = 0;
    for (; number > 0 || count == 0; number /= 10) {
        digits[count++] = (char)('0' + number % 10);
    }
    while (count > 0) {
        put(arena, buffer, digits[--count]);
    }
}

const char *c_text(CText *c, const char *format, ...) {
    Arena *arena = &c->arena;
    if (arena->left == 0) {
        arena_grow(arena, ARENA_ALIGNMENT);
    }
    TextBuffer buffer = {arena->free, arena->free, arena->free + arena->left};
    va_list values;
    va_start(values, format);
    for (; *format; format++) {
        if (*format != '%') {
            put(arena, &buffer, *format);
        } else if (*++format == 's') {
            put_text(arena, &buffer, va_arg(values, const char *));
        } else {
            put_number(arena, &buffer, va_arg(values, unsigned));
        }
    }
    va_end(values);
    put(arena, &buffer, '\0');
    return arena_allocate(arena, (size_t)(buffer.end - buffer.start));
}
