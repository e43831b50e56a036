#include "views/writing/json.h"

static void begin_value(Json *json, const char *key) {
    if (json->needs_comma) {
        write_text(json->writer, ", ");
    }
    json->needs_comma = true;
    if (key) {
        write_char(json->writer, '"');
        write_text(json->writer, key);
        write_text(json->writer, "\": ");
    }
}

static void open_bracket(Json *json, const char *key, char bracket) {
    begin_value(json, key);
    write_char(json->writer, bracket);
    json->needs_comma = false;
}

static void close_bracket(Json *json, char bracket) {
    write_char(json->writer, bracket);
    json->needs_comma = true;
}

Json json_begin(Writer *writer, const char *key, const char *subject) {
    Json json = {.writer = writer};
    json_open_object(&json, NULL);
    json_string(&json, key, subject);
    return json;
}

void json_end(Json *json) {
    write_text(json->writer, "}\n");
}

void json_open_object(Json *json, const char *key) {
    open_bracket(json, key, '{');
}

void json_close_object(Json *json) {
    close_bracket(json, '}');
}

void json_open_array(Json *json, const char *key) {
    open_bracket(json, key, '[');
}

void json_close_array(Json *json) {
    close_bracket(json, ']');
}

static bool needs_escape(char byte) {
    return (unsigned char)byte < ' ' || byte == '"' || byte == '\\';
}

static void write_escape(Writer *writer, char byte) {
    if (byte == '\n') {
        write_text(writer, "\\n");
    } else if (byte == '"' || byte == '\\') {
        write_char(writer, '\\');
        write_char(writer, byte);
    } else {
        write_format(writer, "\\u%04x", (unsigned)byte);
    }
}

void json_bytes(Json *json, const char *key, const char *bytes, size_t length) {
    begin_value(json, key);
    write_char(json->writer, '"');
    size_t written = 0;
    for (size_t i = 0; i < length; i++) {
        if (needs_escape(bytes[i])) {
            write_bytes(json->writer, bytes + written, i - written);
            write_escape(json->writer, bytes[i]);
            written = i + 1;
        }
    }
    write_bytes(json->writer, bytes + written, length - written);
    write_char(json->writer, '"');
}

void json_string(Json *json, const char *key, const char *text) {
    if (text) {
        json_bytes(json, key, text, strlen(text));
    }
}

void json_number(Json *json, const char *key, uint64_t number) {
    begin_value(json, key);
    write_number(json->writer, number);
}

void json_boolean(Json *json, const char *key, bool value) {
    begin_value(json, key);
    write_text(json->writer, value ? "true" : "false");
}

void json_span(Json *json, Source *source, Span span) {
    const Position start = source_position(source, span.start);
    const Position end = source_position(source, span.end);
    json_number(json, "line", start.line);
    json_number(json, "column", start.column);
    json_number(json, "end_line", end.line);
    json_number(json, "end_column", end.column);
}
