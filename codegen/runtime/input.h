// Runtime: standard input, by words and by lines.
#pragma once

#include "codegen/runtime/heap_strings.h"
#include "codegen/runtime/output.h"
#include "codegen/runtime/parse.h"

#if RT_POSIX
#include <unistd.h>
#endif

// What has arrived and is not consumed yet lies from `start` to `end`.
static struct {
    char *bytes;
    size_t start;
    size_t end;
    size_t capacity;
    bool has_begun;
    bool has_ended;
    bool is_after_word;
} rt_input;

// Waits for no more than a line, so that a program can talk with a person.
static size_t rt_receive(char *bytes, size_t room) {
#if RT_POSIX
    ssize_t count;
    do {
        count = read(STDIN_FILENO, bytes, room);
    } while (count < 0 && errno == EINTR);
    return count > 0 ? (size_t)count : 0;
#else
    size_t count = 0;
    for (int byte = 0; count < room && byte != '\n' && (byte = getchar()) != EOF;) {
        bytes[count++] = (char)byte;
    }
    return count;
#endif
}

RT_OUT_OF_LINE static bool rt_refill(rt_position at) {
    if (rt_input.start > 0) {
        rt_input.end -= rt_input.start;
        memmove(rt_input.bytes, rt_input.bytes + rt_input.start, rt_input.end);
        rt_input.start = 0;
    }
    if (rt_input.end == rt_input.capacity) {
        rt_input.capacity = rt_input.capacity > 0 ? 2 * rt_input.capacity : 65536;
        char *bytes =
            rt_input.capacity <= INT32_MAX ? realloc(rt_input.bytes, rt_input.capacity) : NULL;
        if (!bytes) {
            rt_fail(at, N_("out of memory for a line of the input"));
        }
        rt_input.bytes = bytes;
    }
    if (!rt_input.has_ended) {
        rt_flush();
        const size_t count =
            rt_receive(rt_input.bytes + rt_input.end, rt_input.capacity - rt_input.end);
        rt_input.end += count;
        rt_input.has_ended = count == 0;
    }
    return !rt_input.has_ended;
}

// The byte that is `distance` ahead, or EOF. All the bytes before it must have been peeked at.
static inline int rt_peek(size_t distance, rt_position at) {
    if (rt_input.start + distance == rt_input.end && !rt_refill(at)) {
        return EOF;
    }
    return (unsigned char)rt_input.bytes[rt_input.start + distance];
}

// The view lasts until more input is read.
static inline rt_string rt_consume(size_t count) {
    rt_input.start += count;
    return rt_view(rt_input.bytes + rt_input.start - count, count);
}

static inline void rt_skip_byte_order_mark(rt_position at) {
    if (!rt_input.has_begun) {
        rt_input.has_begun = true;
        if (rt_peek(0, at) == 0xEF && rt_peek(1, at) == 0xBB && rt_peek(2, at) == 0xBF) {
            rt_input.start += 3;
        }
    }
}

static inline void rt_expect_input(rt_position at) {
    if (rt_peek(0, at) == EOF) {
        rt_fail(at, N_("the input ended, but the program is still reading"));
    }
}

static inline void rt_find_word(rt_position at) {
    rt_skip_byte_order_mark(at);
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
    return rt_consume(length);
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
    return rt_parse_char(rt_peek(0, at) < 128 ? rt_consume(1) : rt_next_word(at), at);
}

// A line; after a word, what is left of its line, or the next line if that is blank.
RT_OUT_OF_LINE static rt_string rt_read_string(rt_position at) {
    rt_skip_byte_order_mark(at);
    while (rt_input.is_after_word && rt_is_space(rt_peek(0, at))) {
        rt_input.is_after_word = rt_consume(1).bytes[0] != '\n';
    }
    rt_input.is_after_word = false;
    rt_expect_input(at);
    size_t length = 0;
    int byte;
    while ((byte = rt_peek(length, at)) != EOF && byte != '\n') {
        length++;
    }
    const rt_string line = rt_consume(length + (byte == '\n'));
    if (length > 0 && line.bytes[length - 1] == '\r') {
        length--;
    }
    return rt_keep(rt_view(line.bytes, length), at);
}
