#include "tools/server/json.h"

#include <stdbool.h>
#include <string.h>

enum {
    ESCAPE_LENGTH = sizeof "\\u0000" - 1
};

// The UTF-16 unit that an escape stands for; -1 if `text` does not start with one.
static int escaped_unit(const char *text) {
    if (strncmp(text, "\\u", 2) != 0) {
        return -1;
    }
    int unit = 0;
    for (int i = 2; i < ESCAPE_LENGTH; i++) {
        if (!g_ascii_isxdigit(text[i])) {
            return -1;
        }
        unit = 16 * unit + g_ascii_xdigit_value(text[i]);
    }
    return unit;
}

// An editor's text may hold a NUL or half a surrogate pair. Refusing the message would leave our
// copy out of date, so each becomes U+FFFD, which takes one UTF-16 unit too.
static void replace_unfit_escapes(char *text) {
    while ((text = strchr(text, '\\')) && text[1]) {
        const int unit = escaped_unit(text);
        if (unit >> 10 == 0xD800 >> 10 &&
            escaped_unit(text + ESCAPE_LENGTH) >> 10 == 0xDC00 >> 10) {
            text += ESCAPE_LENGTH;
        } else if (unit == 0 || (unit >= 0xD800 && unit <= 0xDFFF)) {
            memcpy(text + 2, (char[]){'F', 'F', 'F', 'D'}, 4);
        }
        text += 2;
    }
}

cJSON *parse_json(const char *bytes, size_t length) {
    g_autofree char *text = g_utf8_make_valid(bytes, (gssize)length);
    replace_unfit_escapes(text);
    return cJSON_ParseWithOpts(text, NULL, true);
}

cJSON *member(const cJSON *object, const char *path) {
    const size_t length = strcspn(path, ".");
    g_autofree char *key = g_strndup(path, length);
    cJSON *value = cJSON_GetObjectItemCaseSensitive(object, key);
    return path[length] ? member(value, path + length + 1) : value;
}

const char *string_member(const cJSON *object, const char *path) {
    return cJSON_GetStringValue(member(object, path));
}

cJSON *object_of(const Member *members) {
    cJSON *object = cJSON_CreateObject();
    for (; members->key; members++) {
        cJSON_AddItemToObjectCS(object, members->key, members->value);
    }
    return object;
}

cJSON *array_of(cJSON *const *items) {
    cJSON *array = cJSON_CreateArray();
    for (; *items; items++) {
        cJSON_AddItemToArray(array, *items);
    }
    return array;
}

cJSON *string_printf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return string_of(text);
}
