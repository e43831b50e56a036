// From the bytes that an editor saved to the one form of text that the compiler reads.
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    CONTENT_TEXT,
    CONTENT_TEXT_WITH_NUL,
    CONTENT_BINARY,
} Content;

// Rewrites UTF-8, UTF-16, UTF-32 or Windows-1252 as UTF-8 with no mark and only '\n' as line
// end. For anything but CONTENT_TEXT, the work is left unfinished.
Content decode_text(GString *bytes);

// Whether the bytes have a byte-order mark, or are UTF-16 or UTF-32.
bool is_marked_or_wide(const GString *bytes);

// The two steps of decode_text.
Content decode_characters(GString *bytes);
void unify_line_ends(GString *text);

// The way back: `text` in the encoding of `model`, with its mark and its commonest line end.
// `model` is bytes that decode as CONTENT_TEXT. Where that encoding would change the text, the
// result is in UTF-8.
GString *encode_like(const char *text, const GString *model);

// The first byte from `text` on that is not ASCII, or `end`.
const char *skip_ascii(const char *text, const char *end);
