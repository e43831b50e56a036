// Buffered text output. Declare a writer with `g_auto(Writer)`, so that it is flushed.
#pragma once

#include "support/source.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    FILE *stream; // NULL to keep everything in `pending`
    GString *pending;
} Writer;

Writer writer_open(FILE *stream);
void writer_close(Writer *writer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Writer, writer_close)

void write_bytes(Writer *writer, const char *bytes, size_t length);
void write_format(Writer *writer, const char *format, ...) G_GNUC_PRINTF(2, 3);
void write_number(Writer *writer, uint64_t number);
void write_spaces(Writer *writer, size_t count);

static inline void write_text(Writer *writer, const char *text) {
    write_bytes(writer, text, strlen(text));
}

static inline void write_char(Writer *writer, char character) {
    g_string_append_c(writer->pending, character);
}

// LINE:COLUMN.
void write_position(Writer *writer, Position position);

// A user's text on one line: control characters are spelled `\n`, `\t`, `\x1b`.
void write_visible(Writer *writer, const char *bytes, size_t length);
