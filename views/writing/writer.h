// Buffered text output. Declare a writer with `g_auto(Writer)`, so that it is flushed.
#pragma once

#include "support/sink.h"
#include "support/source.h"

#include <string.h>

// Not a GString: a dump is made of short pieces, and adding those inline takes half the time.
typedef struct {
    Sink *sink; // NULL to keep everything in `bytes`
    char *bytes;
    size_t length;
    size_t capacity;
} Writer;

Writer writer_open(Sink *sink);
void writer_close(Writer *writer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Writer, writer_close)

void writer_make_room(Writer *writer, size_t length);

// Adds `length` bytes, for the caller to fill.
static inline char *writer_extend(Writer *writer, size_t length) {
    if (G_UNLIKELY(length > writer->capacity - writer->length)) {
        writer_make_room(writer, length);
    }
    writer->length += length;
    return writer->bytes + writer->length - length;
}

static inline void write_bytes(Writer *writer, const char *bytes, size_t length) {
    memcpy(writer_extend(writer, length), bytes, length);
}

static inline void write_text(Writer *writer, const char *text) {
    write_bytes(writer, text, strlen(text));
}

static inline void write_char(Writer *writer, char character) {
    *writer_extend(writer, 1) = character;
}

static inline void write_spaces(Writer *writer, size_t count) {
    memset(writer_extend(writer, count), ' ', count);
}

void write_format(Writer *writer, const char *format, ...) G_GNUC_PRINTF(2, 3);
void write_number(Writer *writer, uint64_t number);

// LINE:COLUMN.
void write_position(Writer *writer, Position position);

// A user's text on one line: control characters are spelled `\n`, `\t`, `\x1b`.
void write_visible(Writer *writer, const char *bytes, size_t length);

// Breaks lines at spaces to fit 80 columns, and ends the last line.
void write_paragraph(Writer *writer, const char *text);
