#include "codegen/text/literals.h"

#include <stdbool.h>
#include <string.h>

// Returns where the next character starts.
static const char *append_character(GString *out, const char *character, char quote) {
    static const char special[] = "\n\t\r\\";
    static const char escapes[] = "ntr\\";
    const char *end = g_utf8_next_char(character);
    const char *found = *character ? strchr(special, *character) : NULL;
    const bool may_be_trigraph = *character == '?' && out->str[out->len - 1] == '?';
    if (found || *character == quote || may_be_trigraph) {
        g_string_append_c(out, '\\');
        g_string_append_c(out, found ? escapes[found - special] : *character);
    } else if (g_unichar_isprint(g_utf8_get_char(character))) {
        g_string_append_len(out, character, end - character);
    } else {
        for (const char *byte = character; byte < end; byte++) {
            g_string_append_printf(out, "\\%03o", (unsigned char)*byte);
        }
    }
    return end;
}

static bool is_plain(char byte) {
    return g_ascii_isprint(byte) && byte != '"' && byte != '\\' && byte != '?';
}

void append_string_literal(GString *out, const char *text) {
    g_string_append_c(out, '"');
    while (*text) {
        size_t length = 0;
        while (is_plain(text[length])) {
            length++;
        }
        g_string_append_len(out, text, (gssize)length);
        text = text[length] ? append_character(out, text + length, '"') : "";
    }
    g_string_append_c(out, '"');
}

const char *string_literal(Arena *arena, const char *text) {
    g_autoptr(GString) literal = g_string_new(NULL);
    append_string_literal(literal, text);
    return arena_copy(arena, literal->str, literal->len);
}

const char *character_literal(Arena *arena, char character) {
    g_autoptr(GString) literal = g_string_new("'");
    const char text[8] = {character}; // room for any UTF-8 sequence, though this is ASCII
    append_character(literal, text, '\'');
    g_string_append_c(literal, '\'');
    return arena_copy(arena, literal->str, literal->len);
}

const char *integer_literal(Arena *arena, int64_t value) {
    // In C a minus sign is an operator, and these two would overflow before it is applied.
    if (value == INT64_MIN || value == INT32_MIN) {
        return value == INT64_MIN ? "(-9223372036854775807 - 1)" : "(-2147483647 - 1)";
    }
    char digits[sizeof "-9223372036854775807"];
    char *const end = digits + sizeof digits;
    char *first = end;
    for (int64_t rest = ABS(value); rest > 0 || first == end; rest /= 10) {
        *--first = (char)('0' + rest % 10);
    }
    if (value < 0) {
        *--first = '-';
    }
    return arena_copy(arena, first, (size_t)(end - first));
}

const char *real_literal(Arena *arena, double value, uint32_t bits) {
    const bool is_float = bits == 32;
    // Most reals in programs have one decimal, and printf is slow to find that out.
    const int64_t tenths = value >= 0 && value < 1e5 ? (int64_t)(value * 10) : 0;
    if ((double)tenths / 10 == value) {
        char *digits = arena_allocate(arena, sizeof "99999.9f");
        char *end = g_stpcpy(digits, integer_literal(arena, tenths / 10));
        g_stpcpy(end, (const char[]){'.', (char)('0' + tenths % 10), is_float ? 'f' : '\0', '\0'});
        return digits;
    }
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(text, sizeof text, is_float ? "%.6g" : "%.15g", value);
    const double read_back = g_ascii_strtod(text, NULL);
    if ((is_float ? (float)read_back : read_back) != value) {
        g_ascii_formatd(text, sizeof text, is_float ? "%.9g" : "%.17g", value);
    }
    g_strlcat(text, strpbrk(text, ".e") ? "" : ".0", sizeof text);
    g_strlcat(text, is_float ? "f" : "", sizeof text);
    return arena_copy(arena, text, strlen(text));
}
