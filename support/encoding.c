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

// NULL unless a character takes two bytes or more. A mark converts like any other character.
static const char *wide_encoding(const GString *bytes) {
    static const struct {
        const char *mark;
        size_t length;
        const char *encoding;
    } marks[] = {
        {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"},
        {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++) {
        if (starts_with(bytes, marks[i].mark, marks[i].length)) {
            return marks[i].encoding;
        }
    }
    return memchr(bytes->str, '\0', bytes->len) ? guess_utf16(bytes) : NULL;
}

bool is_marked_or_wide(const GString *bytes) {
    return g_str_has_prefix(bytes->str, UTF8_MARK) || wide_encoding(bytes);
}

static bool convert(GString *bytes, const char *from, const char *to) {
    gsize length = 0;
    g_autofree char *text =
        g_convert(bytes->str, (gssize)bytes->len, to, from, NULL, &length, NULL);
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
} Utf8Counts;

static Utf8Counts count_utf8(const GString *bytes) {
    Utf8Counts counts = {0};
    const char *end = bytes->str + bytes->len;
    for (const char *at = skip_ascii(bytes->str, end); at < end; at = skip_ascii(at, end)) {
        if (starts_utf8_character(at, end)) {
            counts.utf8_characters++;
            at = g_utf8_next_char(at);
        } else {
            counts.stray_bytes++;
            at++;
        }
    }
    return counts;
}

static bool is_mostly_utf8(Utf8Counts counts) {
    return counts.utf8_characters >= counts.stray_bytes;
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

void unify_line_ends(GString *text) {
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

Content decode_characters(GString *bytes) {
    const char *wide = wide_encoding(bytes);
    if (wide && !convert(bytes, wide, "UTF-8")) {
        return CONTENT_BINARY;
    }
    if (memchr(bytes->str, '\0', bytes->len)) {
        return is_full_of_controls(bytes) ? CONTENT_BINARY : CONTENT_TEXT_WITH_NUL;
    }
    remove_marks(bytes);
    const Utf8Counts counts = count_utf8(bytes);
    if ((wide || counts.stray_bytes > 0) && is_full_of_controls(bytes)) {
        return CONTENT_BINARY;
    }
    if (counts.stray_bytes > 0) {
        decode_windows_1252(bytes, is_mostly_utf8(counts));
    }
    if (bytes->len > 0 && bytes->str[bytes->len - 1] == DOS_END_OF_FILE) {
        g_string_truncate(bytes, bytes->len - 1);
    }
    return CONTENT_TEXT;
}

Content decode_text(GString *bytes) {
    const Content content = decode_characters(bytes);
    if (content == CONTENT_TEXT) {
        unify_line_ends(bytes);
    }
    return content;
}

static const char *commonest_line_end(const char *text) {
    size_t pairs = 0;
    size_t returns = 0;
    size_t feeds = 0;
    for (const char *at = strpbrk(text, "\r\n"); at; at = strpbrk(at + 1, "\r\n")) {
        const bool is_pair = at[0] == '\r' && at[1] == '\n';
        ++*(is_pair ? &pairs : *at == '\r' ? &returns : &feeds);
        at += is_pair;
    }
    if (feeds >= MAX(pairs, returns)) {
        return "\n";
    }
    return pairs >= returns ? "\r\n" : "\r";
}

// Text that the code page cannot hold stays in UTF-8.
static void encode_windows_1252(GString *text) {
    g_autoptr(GString) bytes = g_string_sized_new(text->len);
    for (const char *at = text->str; *at; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        unsigned byte = character <= UCHAR_MAX ? character : 0x80;
        while (windows_1252_character((unsigned char)byte) != character) {
            if (++byte > UCHAR_MAX) {
                return;
            }
        }
        g_string_append_c(bytes, (char)byte);
    }
    replace_contents(text, bytes->str, bytes->len);
}

// Bytes with no mark may pass for another encoding: "Ã©" in Windows-1252 is "é" in UTF-8.
static bool reads_back_as(const GString *bytes, const char *text) {
    g_autoptr(GString) read = g_string_new_len(bytes->str, (gssize)bytes->len);
    return decode_text(read) == CONTENT_TEXT && g_str_equal(read->str, text);
}

GString *encode_like(const char *text, const GString *model) {
    g_autoptr(GString) old = g_string_new_len(model->str, (gssize)model->len);
    const char *wide = wide_encoding(old);
    if (wide) {
        convert(old, wide, "UTF-8");
    }
    const bool has_mark = g_str_has_prefix(old->str, UTF8_MARK);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autofree char *joined = g_strjoinv(commonest_line_end(old->str), lines);
    g_autoptr(GString) utf8 = g_string_append(g_string_new(has_mark ? UTF8_MARK : ""), joined);
    g_autoptr(GString) bytes = g_string_new_len(utf8->str, (gssize)utf8->len);
    if (wide) {
        convert(bytes, "UTF-8", wide);
    } else if (!has_mark && !is_mostly_utf8(count_utf8(old))) {
        encode_windows_1252(bytes);
    }
    return reads_back_as(bytes, text) ? g_steal_pointer(&bytes) : g_steal_pointer(&utf8);
}
