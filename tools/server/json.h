// Shorthands for reading and building cJSON's values.
#pragma once

#include <cJSON.h>
#include <glib.h>
#include <stdint.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cJSON, cJSON_Delete)

// NULL if it is not JSON. A character that a C string cannot hold is read as U+FFFD.
cJSON *parse_json(const char *bytes, size_t length);

// The value at a path such as "textDocument.uri"; NULL if there is none, or it is not a string.
cJSON *member(const cJSON *object, const char *path);
const char *string_member(const cJSON *object, const char *path);

#define FOR_EACH_ITEM(item, array)                                                                 \
    for (const cJSON *(item) = (array) ? (array)->child : NULL; (item); (item) = (item)->next)

typedef struct {
    const char *key; // it is not copied
    cJSON *value;    // NULL to leave the member out
} Member;

// These take over the values: OBJECT({"line", number_of(7)}, {"tags", ARRAY(string_of("a"))}).
#define OBJECT(...) object_of((const Member[]){__VA_ARGS__, {0}})
#define ARRAY(...) array_of((cJSON *const[]){__VA_ARGS__, NULL})
cJSON *object_of(const Member *members);
cJSON *array_of(cJSON *const *items);

static inline cJSON *string_of(const char *text) {
    return text ? cJSON_CreateString(text) : NULL;
}

static inline cJSON *number_of(int64_t number) {
    return cJSON_CreateNumber((double)number);
}

cJSON *string_printf(const char *format, ...) G_GNUC_PRINTF(1, 2);
