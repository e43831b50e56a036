#include "support/source.h"

#include <string.h>

Source *source_new(const char *path, const char *text, size_t length) {
    Source *source = g_new0(Source, 1);
    source->path = g_utf8_make_valid(path, -1);
    source->text = memcpy(g_malloc0(length + 2), text, length);
    source->length = (uint32_t)length;
    return source;
}

void source_free(Source *source) {
    g_clear_pointer(&source->line_starts, g_array_unref);
    g_free(source->text);
    g_free(source->path);
    g_free(source);
}

static void index_lines(Source *source) {
    source->line_starts = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (const char *line = source->text; line;) {
        const uint32_t start = (uint32_t)(line - source->text);
        g_array_append_val(source->line_starts, start);
        const char *end = strchr(line, '\n');
        line = end ? end + 1 : NULL;
    }
}

static uint32_t line_start(const Source *source, uint32_t index) {
    return g_array_index(source->line_starts, uint32_t, index);
}

static uint32_t line_index(Source *source, uint32_t offset) {
    if (!source->line_starts) {
        index_lines(source);
    }
    uint32_t low = 0;
    uint32_t high = source->line_starts->len;
    while (high - low > 1) {
        const uint32_t middle = low + (high - low) / 2;
        if (line_start(source, middle) <= offset) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

Position source_position(Source *source, uint32_t offset) {
    const uint32_t index = line_index(source, offset);
    const uint32_t start = line_start(source, index);
    return (Position){index + 1, (uint32_t)g_utf8_strlen(source->text + start, offset - start) + 1};
}

Span source_line_around(Source *source, uint32_t offset) {
    const uint32_t index = line_index(source, offset);
    const bool is_last = index + 1 == source->line_starts->len;
    return (Span){line_start(source, index),
                  is_last ? source->length : line_start(source, index + 1) - 1};
}
