// Small questions about the bytes of UTF-8 text.
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <string.h>

// Of a name or a number, in C and in each of our languages.
static inline bool is_word_character(char byte) {
    return g_ascii_isalnum(byte) || byte == '_';
}

// False for the later bytes of a character that has several.
static inline bool starts_character(char byte) {
    return ((unsigned char)byte & 0xC0) != 0x80;
}

// At most `count` characters from `at`, in the direction of `limit` and not past it.
static inline const char *skip_characters(const char *at, const char *limit, size_t count) {
    for (; count > 0 && at != limit; count--) {
        at = at < limit ? g_utf8_next_char(at) : g_utf8_prev_char(at);
    }
    return at;
}

// Whether two words follow one another. Code has an operator between them.
static inline bool is_prose(const char *text) {
    for (const char *c = text; *c; c++) {
        if (is_word_character(*c) && c[1] == ' ' && is_word_character(c[1 + strspn(c + 1, " ")])) {
            return true;
        }
    }
    return false;
}

// Up to the first NUL.
static inline unsigned count_lines(const char *text) {
    unsigned lines = 1;
    for (; *text; text++) {
        lines += *text == '\n';
    }
    return lines;
}
