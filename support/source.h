// A source file in memory, and the way from byte offsets to lines and columns.
#pragma once

#include "support/span.h"

#include <glib.h>

typedef struct {
    char *path; // as the user gave it, made valid UTF-8
    // Valid UTF-8 with no mark, no NUL and only '\n' as line end. The two NULs that
    // yy_scan_buffer asks for follow it.
    char *text;
    uint32_t length;

    // How the file was saved, which matters to SableCC.
    char *saved_text;        // `text` with the file's own line ends, if any has a '\r'; or NULL
    bool was_marked_or_wide; // with a byte-order mark, or in UTF-16 or UTF-32

    // Sorted offsets (uint32_t), listed on first use.
    GArray *line_starts;
    GArray *trailing_bytes; // those after a character's first, which take no column
    uint32_t recent_line;   // an index into line_starts: most queries stay on one line
} Source;

// Both start at 1; the column counts characters.
typedef struct {
    uint32_t line;
    uint32_t column;
} Position;

// Copies `text`, which must already be in the form that Source describes.
Source *source_new(const char *path, const char *text, size_t length);
// The same, but takes over the string instead of copying it.
Source *source_take(const char *path, GString *text);
void source_free(Source *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Source, source_free)

Position source_position(Source *source, uint32_t offset);

// The line that holds `offset`, without its line end.
Span source_line_around(Source *source, uint32_t offset);
