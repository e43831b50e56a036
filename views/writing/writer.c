#include "views/writing/writer.h"

enum {
    BUFFER_SIZE = 64 * 1024
};

Writer writer_open(Sink *sink) {
    return (Writer){.sink = sink, .bytes = g_malloc(BUFFER_SIZE), .capacity = BUFFER_SIZE};
}

static void flush(Writer *writer) {
    if (writer->sink && writer->length > 0) {
        writer->sink->write(writer->sink, writer->bytes, writer->length);
        writer->length = 0;
    }
}

void writer_close(Writer *writer) {
    flush(writer);
    g_free(writer->bytes);
}

void writer_make_room(Writer *writer, size_t length) {
    flush(writer);
    if (length > writer->capacity - writer->length) {
        writer->capacity = 2 * (writer->length + length);
        writer->bytes = g_realloc(writer->bytes, writer->capacity);
    }
}

void write_format(Writer *writer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    write_text(writer, text);
}

void write_number(Writer *writer, uint64_t number) {
    size_t length = 1;
    for (uint64_t rest = number; rest >= 10; rest /= 10) {
        length++;
    }
    for (char *digits = writer_extend(writer, length); length > 0; number /= 10) {
        digits[--length] = (char)('0' + number % 10);
    }
}

void write_position(Writer *writer, Position position) {
    write_number(writer, position.line);
    write_char(writer, ':');
    write_number(writer, position.column);
}

void write_visible(Writer *writer, const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (!g_ascii_iscntrl(bytes[i])) {
            write_char(writer, bytes[i]);
        } else if (bytes[i] == '\n') {
            write_text(writer, "\\n");
        } else if (bytes[i] == '\t') {
            write_text(writer, "\\t");
        } else {
            write_format(writer, "\\x%02x", (unsigned)bytes[i]);
        }
    }
}

void write_paragraph(Writer *writer, const char *text) {
    enum {
        PAGE_WIDTH = 80
    };
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    glong column = 0;
    for (char **word = words; *word; word++) {
        const glong width = g_utf8_strlen(*word, -1);
        if (word != words) {
            const bool fits = column + 1 + width <= PAGE_WIDTH;
            write_char(writer, fits ? ' ' : '\n');
            column = fits ? column + 1 : 0;
        }
        write_text(writer, *word);
        column += width;
    }
    write_char(writer, '\n');
}
