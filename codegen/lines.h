// C under construction: a list of lines that can grow at any point, and is indented at the end.
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct Line {
    struct Line *next;
    const char *text;     // NULL for a line that has been withdrawn
    const char *declared; // the variable or parameter that it brings in, or NULL
    uint32_t source_line; // 0 where there is none to mark
} Line;

static inline bool opens_block(const char *code, size_t length) {
    return code[length - 1] == '{';
}

static inline bool closes_block(const char *code) {
    return code[0] == '}';
}

// Appends `first` and the lines that follow it. A variable that is still `declared` (see
// codegen/unread.h) gets a `(void)`, lest the C compiler warn.
void render_lines(const Line *first, GString *out);
