// Runtime: matching one line of input to fields and delimiters. Each function consumes the start
// of `rest`, what is left of the line.
#pragma once

#include "codegen/runtime/parse.h"

static void rt_skip_blanks(rt_string *rest) {
    while (rest->length > 0 && rt_is_space(rest->bytes[0])) {
        *rest = rt_after(*rest, 1);
    }
}

static rt_string rt_cut(rt_string *rest, uint32_t length) {
    const rt_string field = rt_view(rest->bytes, length);
    *rest = rt_after(*rest, length);
    return field;
}

static bool rt_starts_with(rt_string text, rt_string prefix) {
    return text.length >= prefix.length &&
           rt_compare(rt_view(text.bytes, prefix.length), prefix) == 0;
}

// Up to the delimiter, or to the end of the line if that is empty or absent.
static rt_string rt_text_field(rt_string *rest, rt_string delimiter) {
    uint32_t length = delimiter.length > 0 ? 0 : rest->length;
    while (length < rest->length && !rt_starts_with(rt_after(*rest, length), delimiter)) {
        length++;
    }
    return rt_cut(rest, length);
}

// Up to the delimiter or a blank. Its first character is never a delimiter: it may be a sign.
static rt_string rt_word_field(rt_string *rest, rt_string delimiter, rt_position at) {
    rt_skip_blanks(rest);
    if (rest->length == 0) {
        rt_fail(at, N_("the line of input ended, but another value was expected"));
    }
    rt_string ahead = *rest;
    if (delimiter.length > 0 && !rt_is_space(delimiter.bytes[0]) &&
        rt_text_field(&ahead, delimiter).length == rest->length) {
        rt_fail(at, N_("expected '%s' after a value, but read '%s'"), delimiter.bytes,
                rt_excerpt(*rest));
    }
    uint32_t length = 1;
    while (length < rest->length && !rt_is_space(rest->bytes[length]) &&
           !(delimiter.length > 0 && rt_starts_with(rt_after(*rest, length), delimiter))) {
        length++;
    }
    return rt_cut(rest, length);
}

static void rt_match(rt_string *rest, rt_string delimiter, rt_position at) {
    while (!rt_starts_with(*rest, delimiter)) {
        if (rest->length == 0) {
            rt_fail(at, N_("the line of input ended, but '%s' was expected"), delimiter.bytes);
        }
        if (!rt_is_space(rest->bytes[0])) {
            rt_fail(at, N_("expected '%s', but read '%s'"), delimiter.bytes, rt_excerpt(*rest));
        }
        *rest = rt_after(*rest, 1);
    }
    *rest = rt_after(*rest, delimiter.length);
}

static void rt_match_end(rt_string *rest, rt_position at) {
    rt_skip_blanks(rest);
    if (rest->length > 0) {
        rt_fail(at, N_("'%s' is left over on the line of input"), rt_excerpt(*rest));
    }
}
