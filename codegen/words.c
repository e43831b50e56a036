#include "codegen/words.h"

#include "support/characters.h"

#include <string.h>

static const char *skip_literal(const char *opening) {
    const char *next = opening + 1;
    for (; *next != *opening; next++) {
        next += *next == '\\';
    }
    return next + 1;
}

const char *find_identifier(const char *code, size_t *length) {
    while (*code) {
        const char *start = code++;
        if (*start == '"' || *start == '\'') {
            code = skip_literal(start);
        } else if (*start == '.' || is_word_character(*start)) {
            while (is_word_character(*code)) {
                code++;
            }
            if (*start != '.' && !g_ascii_isdigit(*start)) {
                *length = (size_t)(code - start);
                return start;
            }
        }
    }
    return NULL;
}

const char *find_runtime_name(const char *code, size_t *length) {
    const size_t prefix = strlen("rt");
    for (const char *at = code; *(at += strcspn(at, "_\"'"));) {
        if (*at != '_') {
            at = skip_literal(at);
            continue;
        }
        const size_t before = (size_t)(at - code);
        if (before == prefix || (before > prefix && !is_word_character(*(at - prefix - 1)))) {
            return find_identifier(at - prefix, length);
        }
        at++;
    }
    return NULL;
}
