// Writes one JSON document, on one line. `key` is NULL for an element of an array.
#pragma once

#include "views/writing/writer.h"

typedef struct {
    Writer *writer;
    bool needs_comma;
} Json;

// The outermost object, whose first member names what the document is about: its "file", say.
Json json_begin(Writer *writer, const char *key, const char *subject);
void json_end(Json *json);

void json_open_object(Json *json, const char *key);
void json_close_object(Json *json);
void json_open_array(Json *json, const char *key);
void json_close_array(Json *json);

// Text must be valid UTF-8. json_string leaves the member out if `text` is NULL.
void json_bytes(Json *json, const char *key, const char *bytes, size_t length);
void json_string(Json *json, const char *key, const char *text);
void json_number(Json *json, const char *key, uint64_t number);
void json_boolean(Json *json, const char *key, bool value);

// "line" and "column", then "end_line" and "end_column", which are just past the span.
void json_span(Json *json, Source *source, Span span);
