// The indentation of a line. Unlike a Source, this builds no index of the lines, so a grammar's
// action may use it while flex has a NUL in the text.
#pragma once

#include "support/span.h"

#include <string.h>

// The blanks that start the line that holds `offset`.
static inline Span margin_at(const char *text, uint32_t offset) {
    while (offset > 0 && text[offset - 1] != '\n') {
        offset--;
    }
    return (Span){offset, offset + (uint32_t)strspn(text + offset, " \t")};
}
