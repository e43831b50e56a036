// Like sprintf, for %s and %u only. Every piece of C is made here, and this is several times as
// fast.
#include "codegen/text/text.h"

#include <string.h>

// Text that is written straight into an arena's free space, and moves if that runs out.
typedef struct {
    char *start;
    char *end;
    char *limit;
} Draft;

static Draft move_draft(Arena *arena, Draft draft) {
    const size_t length = (size_t)(draft.end - draft.start);
    arena_grow(arena, 2 * (length + ARENA_ALIGNMENT));
    memcpy(arena->free, draft.start, length);
    return (Draft){arena->free, arena->free + length, arena->free + arena->left};
}

static inline void put(Arena *arena, Draft *draft, char character) {
    if (G_UNLIKELY(draft->end == draft->limit)) {
        *draft = move_draft(arena, *draft);
    }
    *draft->end++ = character;
}

// The pieces are short, so a byte at a time beats measuring and then copying them.
static inline void put_text(Arena *arena, Draft *draft, const char *text) {
    for (; *text; text++) {
        put(arena, draft, *text);
    }
}

static inline void put_number(Arena *arena, Draft *draft, unsigned number) {
    char digits[sizeof "4294967295"];
    size_t count = 0;
    for (; number > 0 || count == 0; number /= 10) {
        digits[count++] = (char)('0' + number % 10);
    }
    while (count > 0) {
        put(arena, draft, digits[--count]);
    }
}

const char *c_text(CText *c, const char *format, ...) {
    Arena *arena = &c->arena;
    if (arena->left == 0) {
        arena_grow(arena, ARENA_ALIGNMENT);
    }
    Draft draft = {arena->free, arena->free, arena->free + arena->left};
    va_list values;
    va_start(values, format);
    for (; *format; format++) {
        if (*format != '%') {
            put(arena, &draft, *format);
        } else if (*++format == 's') {
            put_text(arena, &draft, va_arg(values, const char *));
        } else {
            put_number(arena, &draft, va_arg(values, unsigned));
        }
    }
    va_end(values);
    put(arena, &draft, '\0');
    return arena_allocate(arena, (size_t)(draft.end - draft.start));
}
