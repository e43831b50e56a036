// C under construction: a list of lines that can grow at any point, and is indented at the end.
#pragma once

#include <glib.h>
#include <stdint.h>

// One that ends in '{' opens a block, and one that starts with '}' closes it.
typedef struct Line {
    struct Line *next;
    const char *text;     // NULL for a line that has been withdrawn
    const char *declared; // the variable or parameter that it brings in, or NULL
    uint32_t source_line; // 0 where there is none to mark
} Line;

// Appends `first` and the lines that follow it. A variable that is still `declared` (see
// codegen/unread.h) gets a `(void)`, lest the C compiler warn.
void render_lines(const Line *first, GString *out);
