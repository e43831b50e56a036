#include "support/encoding.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define UTF8_MARK "\xEF\xBB\xBF"
#define DOS_END_OF_FILE '\x1A'

// Eight bytes at a time, since nearly all of any program is ASCII.
const char *skip_ascii(const char *text, const char *end) {
    for (uint64_t word = 0; end - text >= (ptrdiff_t)sizeof word; text += sizeof word) {
        memcpy(&word, text, sizeof word);
        if (word & 0x8080808080808080U) {
            break;
        }
    }
    while (text < end && (unsigned char)*text < 0x80) {
        text++;
    }
    return text;
}

static void replace_contents(GString *text, const char *bytes, size_t length) {
    g_string_append_len(g_string_truncate(text, 0), bytes, (gssize)length);
}

static bool starts_with(const GString *bytes, const char *mark, size_t length) {
    return bytes->len >= length && memcmp(bytes->str, mark, length) == 0;
}

// Without a mark, UTF-16 shows in the zero byte beside each ASCII character.
static const char *guess_utf16(const GString *bytes) {
    size_t zeros[2] = {0};
    for (size_t i = 0; i < bytes->len; i++) {
        zeros[i % 2] += bytes->str[i] == '\0';
    }
    const size_t characters = bytes->len / 2;
    if (MAX(zeros[0], zeros[1]) <= characters / 4) {
        return NULL;
    }
    return zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
}

// NULL unless a character takes two bytes or more.
static const char *wide_encoding(const GString *bytes) {
    if (starts_with(bytes, "\xFF\xFE\0\0", 4) || starts_with(bytes, "\0\0\xFE\xFF", 4)) {
        return "UTF-32";
    }
    if (starts_with(bytes, "\xFF\xFE", 2) || starts_with(bytes, "\xFE\xFF", 2)) {
        return "UTF-16";
    }
    return memchr(bytes->str, '\0', bytes->len) ? guess_utf16(bytes) : NULL;
}

static bool decode_wide(GString *bytes, const char *encoding) {
    gsize length = 0;
    g_autofree char *text =
        g_convert(bytes->str, (gssize)bytes->len, "UTF-8", encoding, NULL, &length, NULL);
    if (text) {
        replace_contents(bytes, text, length);
    }
    return text != NULL;
}

static bool starts_utf8_character(const char *text, const char *end) {
    return g_unichar_validate(g_utf8_get_char_validated(text, end - text));
}

// What lies beyond ASCII.
typedef struct {
    size_t utf8_characters;
    size_t stray_bytes;
} Census;

static Census take_census(const GString *bytes) {
    Census census = {0};
    const char *end = bytes->str + bytes->len;
    for (const char *at = skip_ascii(bytes->str, end); at < end; at = skip_ascii(at, end)) {
        if (starts_utf8_character(at, end)) {
            census.utf8_characters++;
            at = g_utf8_next_char(at);
        } else {
            census.stray_bytes++;
            at++;
        }
    }
    return census;
}

// Windows-1252 is the start of Unicode, but for these. Windows itself keeps the five that the
// code page leaves out, where iconv would fail.
static gunichar windows_1252_character(unsigned char byte) {
    static const gunichar from_0x80[] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
    };
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

// `keeps_utf8` is for a UTF-8 file that had a few Windows characters pasted into it.
static void decode_windows_1252(GString *bytes, bool keeps_utf8) {
    g_autoptr(GString) text = g_string_sized_new(bytes->len);
    const char *end = bytes->str + bytes->len;
    for (const char *at = bytes->str; at < end;) {
        if (keeps_utf8 && starts_utf8_character(at, end)) {
            g_string_append_unichar(text, g_utf8_get_char(at));
            at = g_utf8_next_char(at);
        } else {
            g_string_append_unichar(text, windows_1252_character((unsigned char)*at++));
        }
    }
    replace_contents(bytes, text->str, text->len);
}

// Any bytes decode as something, but only in a binary file are control characters common.
static bool is_full_of_controls(const GString *text) {
    size_t controls = 0;
    for (size_t i = 0; i < text->len; i++) {
        controls += g_ascii_iscntrl(text->str[i]) && !g_ascii_isspace(text->str[i]);
    }
    return controls > 1 + text->len / 32;
}

// A tool that does not know the mark may have put a second one before it.
static void remove_marks(GString *text) {
    size_t length = 0;
    while (strncmp(text->str + length, UTF8_MARK, strlen(UTF8_MARK)) == 0) {
        length += strlen(UTF8_MARK);
    }
    if (length > 0) {
        g_string_erase(text, 0, (gssize)length);
    }
}

static void unify_line_ends(GString *text) {
    char *to = strchr(text->str, '\r');
    if (!to) {
        return;
    }
    for (const char *from = to; *from; from++) {
        if (*from != '\r') {
            *to++ = *from;
        } else if (from[1] != '\n') {
            *to++ = '\n';
        }
    }
    g_string_truncate(text, (gsize)(to - text->str));
}

Content decode_text(GString *bytes) {
    const char *wide = wide_encoding(bytes);
    if (wide && !decode_wide(bytes, wide)) {
        return CONTENT_BINARY;
    }
    if (memchr(bytes->str, '\0', bytes->len)) {
        return is_full_of_controls(bytes) ? CONTENT_BINARY : CONTENT_TEXT_WITH_NUL;
    }
    remove_marks(bytes);
    const Census census = take_census(bytes);
    if ((wide || census.stray_bytes > 0) && is_full_of_controls(bytes)) {
        return CONTENT_BINARY;
    }
    if (census.stray_bytes > 0) {
        decode_windows_1252(bytes, census.utf8_characters >= census.stray_bytes);
    }
    if (bytes->len > 0 && bytes->str[bytes->len - 1] == DOS_END_OF_FILE) {
        g_string_truncate(bytes, bytes->len - 1);
    }
    unify_line_ends(bytes);
    return CONTENT_TEXT;
}
