#include "views/writer.h"

enum {
    FLUSH_SIZE = 64 * 1024
};

Writer writer_open(FILE *stream) {
    return (Writer){stream, g_string_new(NULL)};
}

static void flush(Writer *writer) {
    if (writer->stream) {
        fwrite(writer->pending->str, 1, writer->pending->len, writer->stream);
        g_string_truncate(writer->pending, 0);
    }
}

void writer_close(Writer *writer) {
    flush(writer);
    g_string_free(writer->pending, TRUE);
}

void write_bytes(Writer *writer, const char *bytes, size_t length) {
    g_string_append_len(writer->pending, bytes, (gssize)length);
    if (writer->pending->len >= FLUSH_SIZE) {
        flush(writer);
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
    char digits[sizeof "18446744073709551615"];
    size_t first = sizeof digits;
    do {
        digits[--first] = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    write_bytes(writer, digits + first, sizeof digits - first);
}

void write_spaces(Writer *writer, size_t count) {
    for (; count > 0; count--) {
        write_char(writer, ' ');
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
