// C under construction: a list of lines that can grow at any point, and is indented at the end.
#pragma once

#include "support/arena.h"

#include <stdarg.h>
#include <stdint.h>

typedef struct Line {
    struct Line *next;
    const char *text;     // NULL for a line that has been withdrawn
    uint32_t source_line; // 0 where there is none to mark
} Line;

// Like vsprintf and several times as fast, but for %s and %u only. The result lives in `arena`.
const char *compose(Arena *arena, const char *format, va_list values);

// Appends `first` and the lines that follow it. One that ends in '{' or starts with '}' changes
// the indentation.
void render_lines(const Line *first, GString *out);
