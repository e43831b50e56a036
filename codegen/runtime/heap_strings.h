// Runtime: strings on the heap.
#pragma once

#include "codegen/runtime/text.h"

// Comes just before the bytes of a counted string. The strings that share a buffer are all
// prefixes of its text, so the longest of them can grow in place without disturbing the others.
typedef struct {
    size_t users;
    uint32_t used;
    uint32_t capacity;
} rt_buffer;

static inline rt_buffer *rt_buffer_of(rt_string string) {
    return (rt_buffer *)string.bytes - 1;
}

static inline rt_string rt_retain(rt_string string) {
    if (string.is_counted) {
        rt_buffer_of(string)->users++;
    }
    return string;
}

// It is not inlined, since C compilers would then warn of a use after free that cannot happen.
RT_OUT_OF_LINE static void rt_free_buffer(rt_buffer *buffer) {
    rt_discard(buffer);
}

static inline void rt_release(rt_string string) {
    if (string.is_counted && --rt_buffer_of(string)->users == 0) {
        rt_free_buffer(rt_buffer_of(string));
    }
}

// The variable becomes the owner of `value`.
static inline void rt_assign(rt_string *variable, rt_string value) {
    rt_release(*variable);
    *variable = value;
}

// Moves `string` to a buffer with room for `extra` more bytes, and as many again to spare.
RT_OUT_OF_LINE static rt_string rt_make_room(rt_string string, uint32_t extra, rt_position at) {
    const uint64_t needed = (uint64_t)string.length + extra;
    const uint64_t capacity = needed < INT32_MAX / 2 ? 2 * needed + 16 : INT32_MAX;
    rt_buffer *own = string.is_counted ? rt_buffer_of(string) : NULL;
    const bool is_shared = !own || own->users > 1;
    rt_buffer *buffer = NULL;
    if (needed <= capacity) {
        buffer = rt_obtain(is_shared ? NULL : own, sizeof(rt_buffer) + (size_t)capacity, false, at);
    }
    if (!buffer) {
        rt_fail(at, N_("out of memory for a string of %llu bytes"), (unsigned long long)needed);
    }
    if (is_shared && string.bytes) {
        memcpy(buffer + 1, string.bytes, string.length);
    }
    if (is_shared && own) {
        own->users--;
    }
    buffer->users = 1;
    buffer->capacity = (uint32_t)capacity;
    const rt_string moved = {(const char *)(buffer + 1), string.length, true};
    return moved;
}

// The result replaces `string`, which must not be used again. `tail` is only read.
static inline rt_string rt_append(rt_string string, rt_string tail, rt_position at) {
    if (tail.length == 0) {
        return string;
    }
    if (RT_UNLIKELY(!string.is_counted || rt_buffer_of(string)->used != string.length ||
                    rt_buffer_of(string)->capacity - string.length < tail.length)) {
        string = rt_make_room(string, tail.length, at);
    }
    rt_buffer *buffer = rt_buffer_of(string);
    memcpy((char *)(buffer + 1) + string.length, tail.bytes, tail.length);
    string.length += tail.length;
    buffer->used = string.length;
    return string;
}

// The character can stay in a register, where rt_char_text would store it.
static inline rt_string rt_append_char(rt_string string, char last, rt_position at) {
    return rt_append(string, rt_view(&last, 1), at);
}

// A new string with a copy of the text of `view`.
static rt_string rt_keep(rt_string view, rt_position at) {
    return rt_append(RT_TEXT(""), view, at);
}
