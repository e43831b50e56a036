#include "support/source.h"

#include "support/characters.h"
#include "support/encoding.h"

#include <string.h>

enum {
    NEARBY_LINES = 8
};

Source *source_new(const char *path, const char *text, size_t length) {
    return source_take(path, g_string_new_len(text, (gssize)length));
}

Source *source_take(const char *path, GString *text) {
    Source *source = g_new0(Source, 1);
    source->path = g_utf8_make_valid(path, -1);
    source->length = (uint32_t)text->len;
    source->text = g_string_free(g_string_append_c(text, '\0'), FALSE);
    return source;
}

void source_free(Source *source) {
    g_clear_pointer(&source->line_starts, g_array_unref);
    g_clear_pointer(&source->trailing_bytes, g_array_unref);
    g_free(source->saved_text);
    g_free(source->text);
    g_free(source->path);
    g_free(source);
}

static void append_offset(GArray *offsets, const Source *source, const char *byte) {
    const uint32_t offset = (uint32_t)(byte - source->text);
    g_array_append_val(offsets, offset);
}

static void build_index(Source *source) {
    const char *end = source->text + source->length;
    source->line_starts = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    append_offset(source->line_starts, source, source->text);
    for (const char *at = source->text; (at = memchr(at, '\n', (size_t)(end - at)));) {
        append_offset(source->line_starts, source, ++at);
    }
    source->trailing_bytes = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (const char *at = source->text; (at = skip_ascii(at, end)) < end; at++) {
        if (!starts_character(*at)) {
            append_offset(source->trailing_bytes, source, at);
        }
    }
}

static uint32_t count_below(const GArray *offsets, uint32_t limit) {
    uint32_t low = 0;
    uint32_t high = offsets->len;
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (g_array_index(offsets, uint32_t, middle) < limit) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static Span line_span(const Source *source, uint32_t index) {
    const GArray *starts = source->line_starts;
    const bool is_last = index + 1 == starts->len;
    return (Span){g_array_index(starts, uint32_t, index),
                  is_last ? source->length : g_array_index(starts, uint32_t, index + 1) - 1};
}

Span source_line_around(Source *source, uint32_t offset) {
    if (!source->line_starts) {
        build_index(source);
    }
    // Most questions are about the same line as the last one, or one just below it.
    const uint32_t nearby = MIN(source->recent_line + NEARBY_LINES, source->line_starts->len);
    for (uint32_t line = source->recent_line; line < nearby; line++) {
        if (spans_touch(line_span(source, line), span_at(offset))) {
            source->recent_line = line;
            return line_span(source, line);
        }
    }
    source->recent_line = count_below(source->line_starts, offset + 1) - 1;
    return line_span(source, source->recent_line);
}

Position source_position(Source *source, uint32_t offset) {
    const uint32_t start = source_line_around(source, offset).start;
    const uint32_t trailing =
        count_below(source->trailing_bytes, offset) - count_below(source->trailing_bytes, start);
    return (Position){source->recent_line + 1, offset - start - trailing + 1};
}
