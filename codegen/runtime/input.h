// Runtime: standard input, by words and by lines.
#pragma once

#include "codegen/runtime/heap_strings.h"
#include "codegen/runtime/parse.h"

// What has been decoded and is not consumed yet lies from `start` to `end`.
typedef struct rt_reader {
    char *bytes;
    size_t start;
    size_t end;
    size_t capacity;
    rt_decoder decoder;
    unsigned char raw[16384];
    size_t raw_count; // left from the last time: part of a character
    bool has_ended;
    bool is_after_word;
} rt_reader;

#ifndef rt_input
static rt_reader rt_input;
#endif

RT_SELDOM static void rt_make_input_room(rt_position at) {
    if (rt_input.start > 0) {
        rt_input.end -= rt_input.start;
        memmove(rt_input.bytes, rt_input.bytes + rt_input.start, rt_input.end);
        rt_input.start = 0;
    }
    const size_t needed = rt_input.end + 3 * sizeof rt_input.raw;
    if (needed > rt_input.capacity) {
        char *bytes = needed < INT32_MAX ? rt_obtain(rt_input.bytes, 2 * needed, false, at) : NULL;
        if (!bytes) {
            rt_fail(at, N_("out of memory for a line of the input"));
        }
        rt_input.bytes = bytes;
        rt_input.capacity = needed < INT32_MAX / 2 ? 2 * needed : INT32_MAX;
    }
}

// False if there is no more.
RT_SELDOM static bool rt_refill(rt_position at) {
    rt_make_input_room(at);
    char *const old_end = rt_input.bytes + rt_input.end;
    char *end = old_end;
    while (end == old_end && !rt_input.has_ended) {
        const size_t kept = rt_input.raw_count;
        const size_t count = rt_receive(rt_input.raw + kept, sizeof rt_input.raw - kept, at);
        rt_input.has_ended = count == 0;
        rt_raw raw = {rt_input.raw, kept + count, rt_input.has_ended};
        end = rt_decode(&rt_input.decoder, &raw, end);
        memmove(rt_input.raw, raw.bytes, raw.count);
        rt_input.raw_count = raw.count;
    }
    rt_input.end += (size_t)(end - old_end);
    return end > old_end;
}

// The byte that is `distance` ahead, or EOF. All the bytes before it must have been peeked at.
static inline int rt_peek(size_t distance, rt_position at) {
    if (rt_input.start + distance == rt_input.end && !rt_refill(at)) {
        return EOF;
    }
    return (unsigned char)rt_input.bytes[rt_input.start + distance];
}

// The view lasts until more input is read.
static inline rt_string rt_consume(size_t count, rt_position at) {
    (void)at;
    rt_input.start += count;
    return rt_view(rt_input.bytes + rt_input.start - count, count);
}

static inline void rt_expect_input(rt_position at) {
    if (rt_peek(0, at) == EOF) {
        rt_fail(at, N_("the input ended, but the program is still reading"));
    }
}

static inline void rt_find_word(rt_position at) {
    while (rt_is_space(rt_peek(0, at))) {
        rt_input.start++;
    }
    rt_expect_input(at);
    rt_input.is_after_word = true;
}

static rt_string rt_next_word(rt_position at) {
    rt_find_word(at);
    size_t length = 1;
    for (int byte; (byte = rt_peek(length, at)) != EOF && !rt_is_space(byte);) {
        length++;
    }
    return rt_consume(length, at);
}

RT_OUT_OF_LINE static rt_int rt_read_int(rt_position at) {
    return rt_parse_int(rt_next_word(at), at);
}

RT_OUT_OF_LINE static rt_real rt_read_real(rt_position at) {
    return rt_parse_real(rt_next_word(at), at);
}

RT_OUT_OF_LINE static bool rt_read_bool(rt_position at) {
    return rt_parse_bool(rt_next_word(at), at);
}

RT_OUT_OF_LINE static char rt_read_char(rt_position at) {
    rt_find_word(at);
    return rt_parse_char(rt_peek(0, at) < 128 ? rt_consume(1, at) : rt_next_word(at), at);
}

// Reads a line. After a word, that is the rest of its line, or the next line if the rest is blank.
RT_OUT_OF_LINE static rt_string rt_read_string(rt_position at) {
    while (rt_input.is_after_word && rt_is_space(rt_peek(0, at))) {
        rt_input.is_after_word = rt_consume(1, at).bytes[0] != '\n';
    }
    rt_input.is_after_word = false;
    rt_expect_input(at);
    size_t length = 0;
    int byte;
    while ((byte = rt_peek(length, at)) != EOF && byte != '\n') {
        length++;
    }
    const rt_string line = rt_consume(length + (byte == '\n'), at);
    return rt_keep(rt_view(line.bytes, length), at);
}
