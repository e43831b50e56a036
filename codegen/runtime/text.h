// Runtime: values as text.
#pragma once

#include "codegen/runtime/base.h"
#include "codegen/runtime/string.h"

// A string that borrows its bytes, and never frees them.
static inline rt_string rt_view(const char *bytes, size_t length) {
    const rt_string view = {bytes, (uint32_t)length, false};
    return view;
}

#define RT_TEXT(literal) rt_view(literal, sizeof(literal) - 1)

static inline rt_string rt_view_of(const char *text) {
    return rt_view(text, strlen(text));
}

// Holds the text of the latest number or character, until the next one.
#ifndef rt_scratch
static char rt_scratch[RT_SCRATCH_SIZE];
#endif

// Writes the digits so that they stop at `end`, and returns where they start.
static inline char *rt_digits_before(char *end, uint64_t number) {
    do {
        *--end = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    return end;
}

static rt_string rt_write_int(char *scratch, rt_int value) {
    char *const end = scratch + 24;
    char *first = rt_digits_before(end, value < 0 ? 0 - (uint64_t)value : (uint64_t)value);
    if (value < 0) {
        *--first = '-';
    }
    return rt_view(first, (size_t)(end - first));
}
#define rt_int_text(value) rt_write_int(rt_scratch, value)

#define rt_bool_text(value) rt_view_of((value) ? RT_TRUE : RT_FALSE)

static inline rt_string rt_write_char(char *scratch, char value) {
    scratch[0] = value;
    return rt_view(scratch, 1);
}
#define rt_char_text(value) rt_write_char(rt_scratch, value)

static inline bool rt_starts_character(char byte) {
    return ((unsigned char)byte & 0xC0) != 0x80;
}

static rt_int rt_count_characters(rt_string text) {
    rt_int count = 0;
    for (uint32_t i = 0; i < text.length; i++) {
        count += rt_starts_character(text.bytes[i]);
    }
    return count;
}

// Below, at or above zero, as `a` comes before, with or after `b`.
static inline int rt_compare(rt_string a, rt_string b) {
    const uint32_t common = a.length < b.length ? a.length : b.length;
    const int order = common > 0 ? memcmp(a.bytes, b.bytes, common) : 0;
    return order != 0 ? order : (a.length > b.length) - (a.length < b.length);
}
