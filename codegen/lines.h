// C under construction: a list of lines that can grow at any point, and is indented at the end.
#pragma once

#include "support/arena.h"

#include <stdarg.h>
#include <stdint.h>

typedef struct Line {
    struct Line *next;
    const char *text;     // NULL for a line that has been withdrawn
    const char *declared; // the variable or parameter that it brings in, or NULL
    uint32_t source_line; // 0 where there is none to mark
} Line;

// Like vsprintf and several times as fast, but for %s and %u only. The result lives in `arena`.
const char *compose(Arena *arena, const char *format, va_list values);

// The first identifier in some C, passing over literals and members. NULL if there is none.
const char *find_identifier(const char *code, size_t *length);
// The same, but quick to pass over most names that are not shaped like `rt_...` or `RT_...`.
const char *find_runtime_name(const char *code, size_t *length);

// Appends `first` and the lines that follow it. One that ends in '{' or starts with '}' changes
// the indentation. A variable that is not read gets a `(void)`, lest the C compiler warn.
void render_lines(Line *first, GString *out);
