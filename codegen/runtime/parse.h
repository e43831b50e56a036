// Runtime: values from text, be it input or the command line.
#pragma once

#include "codegen/runtime/decoding.h"
#include "codegen/runtime/text.h"

static inline bool rt_is_space(int byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static inline rt_string rt_after(rt_string text, uint32_t count) {
    return count > 0 ? rt_view(text.bytes + count, text.length - count) : text;
}

RT_SELDOM static bool rt_is_invisible(uint32_t code) {
    static const uint32_t ranges[][2] = {
        {0, 0x1F},        {0x7F, 0xA0},     {0xAD, 0xAD},     {0x34F, 0x34F},   {0x61C, 0x61C},
        {0x180E, 0x180E}, {0x2000, 0x200F}, {0x2028, 0x202F}, {0x205F, 0x206F}, {0x3000, 0x3000},
        {0x3164, 0x3164}, {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF}, {0xFFF9, 0xFFFB}, {0xE0000, 0xE0FFF},
    };
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        if (code >= ranges[i][0] && code <= ranges[i][1]) {
            return true;
        }
    }
    return false;
}

// The start of a user's text, fit to be shown in a message.
RT_SELDOM static const char *rt_write_excerpt(char *scratch, rt_string text) {
    const unsigned char *bytes = (const unsigned char *)text.bytes;
    char *out = scratch;
    size_t done = 0;
    while (done < text.length) {
        uint32_t code;
        size_t length = rt_from_utf8(bytes + done, text.length - done, &code);
        if (length == 0 || length > text.length - done) { // an argument may not be UTF-8
            length = 1;
            code = rt_from_windows_1252(bytes[done]);
        }
        if (done + length > 60) {
            break;
        }
        done += length;
        out = rt_is_invisible(code) ? out + snprintf(out, 11, "<U+%04X>", (unsigned)code)
                                    : rt_to_utf8(out, code);
    }
    snprintf(out, 4, "%s", done < text.length ? "..." : "");
    return scratch;
}
#define rt_excerpt(text) rt_write_excerpt(rt_scratch, text)

// These two skip what they name from `i` on, and return where it ends.
static inline uint32_t rt_skip_sign(rt_string text, uint32_t i) {
    return i < text.length && (text.bytes[i] == '+' || text.bytes[i] == '-') ? i + 1 : i;
}
static inline uint32_t rt_skip_digits(rt_string text, uint32_t i) {
    while (i < text.length && text.bytes[i] >= '0' && text.bytes[i] <= '9') {
        i++;
    }
    return i;
}

static rt_int rt_parse_int(rt_string word, rt_position at) {
    const uint32_t first = rt_skip_sign(word, 0);
    if (first == word.length || rt_skip_digits(word, first) < word.length) {
        rt_fail(at, N_("expected an integer, but read '%s'"), rt_excerpt(word));
    }
    const bool is_negative = word.bytes[0] == '-';
    uint64_t magnitude = 0;
    for (uint32_t i = first; i < word.length; i++) {
        const unsigned digit = (unsigned)(word.bytes[i] - '0');
        magnitude = magnitude <= RT_INT_MAX / 10 ? magnitude * 10 + digit : UINT64_MAX;
    }
    if (magnitude > (uint64_t)RT_INT_MAX + is_negative) {
        rt_fail(at, N_("%s does not fit in an integer of %d bits"), rt_excerpt(word), RT_INT_BITS);
    }
    return is_negative && magnitude > 0 ? -(rt_int)(magnitude - 1) - 1 : (rt_int)magnitude;
}

static bool rt_is_real(rt_string word) {
    const uint32_t first = rt_skip_sign(word, 0);
    uint32_t end = rt_skip_digits(word, first);
    const bool has_mark = end < word.length && (word.bytes[end] == '.' || word.bytes[end] == ',');
    end = rt_skip_digits(word, end + has_mark);
    if (end == first + has_mark) {
        return false;
    }
    if (end < word.length && (word.bytes[end] == 'e' || word.bytes[end] == 'E')) {
        const uint32_t exponent = rt_skip_sign(word, end + 1);
        return exponent < word.length && rt_skip_digits(word, exponent) == word.length;
    }
    return end == word.length;
}

static rt_real rt_parse_real(rt_string word, rt_position at) {
    if (!rt_is_real(word) || word.length >= RT_SCRATCH_SIZE) {
        rt_fail(at, N_("expected a real number, but read '%s'"), rt_excerpt(word));
    }
    for (uint32_t i = 0; i < word.length; i++) {
        rt_scratch[i] = (char)(word.bytes[i] == ',' ? '.' : word.bytes[i]);
    }
    rt_scratch[word.length] = '\0';
    const rt_real value = RT_STRING_TO_REAL(rt_scratch, NULL);
    if (value * 0 != 0) { // which holds only for an infinity
        rt_fail(at, N_("%s does not fit in a real of %d bits"), rt_excerpt(word), RT_REAL_BITS);
    }
    return value;
}

static bool rt_parse_bool(rt_string word, rt_position at) {
    const bool value = rt_compare(word, rt_view_of(RT_TRUE)) == 0;
    if (!value && rt_compare(word, rt_view_of(RT_FALSE)) != 0) {
        rt_fail(at, N_("expected '%s' or '%s', but read '%s'"), RT_TRUE, RT_FALSE,
                rt_excerpt(word));
    }
    return value;
}

static char rt_parse_char(rt_string word, rt_position at) {
    if (word.length != 1 || (unsigned char)word.bytes[0] > 127) {
        rt_fail(at, N_("expected one ASCII character, but read '%s'"), rt_excerpt(word));
    }
    return word.bytes[0];
}

static void rt_check_arguments(int argc, int wanted, rt_position at) {
    if (argc - 1 != wanted) {
        rt_fail(at, N_("wrong number of command-line arguments: %d given, %d needed"), argc - 1,
                wanted);
    }
}
