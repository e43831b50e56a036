// Positions are byte offsets into the source; they become lines and columns only for output.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t start;
    uint32_t end; // one past the last byte
} Span;

static inline Span span_at(uint32_t offset) {
    return (Span){offset, offset};
}

static inline Span span_join(Span first, Span last) {
    return (Span){first.start, last.end};
}

static inline uint32_t span_length(Span span) {
    return span.end - span.start;
}

static inline uint32_t last_offset(Span span) {
    return span.end > span.start ? span.end - 1 : span.start;
}

// Spans that only meet at an edge count, so that an empty span can touch something.
static inline bool spans_touch(Span a, Span b) {
    return a.start <= b.end && b.start <= a.end;
}
