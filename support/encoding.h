// From the bytes that an editor saved to the one form of text that the compiler reads.
#pragma once

#include <glib.h>
#include <stdbool.h>

// Rewrites UTF-8, UTF-16, UTF-32 or Windows-1252 as UTF-8 with no mark and only '\n' as line
// end. False if the bytes are not text in any of them.
bool decode_text(GString *bytes);

// The first byte from `text` on that is not ASCII, or `end`.
const char *skip_ascii(const char *text, const char *end);
