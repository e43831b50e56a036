#include "support/characters.h"
#include "views/diagnostics.h"

enum {
    TAB_WIDTH = 4,
    NUMBER_WIDTH = 5,
    // In characters. A longer line is clipped around the start of the span.
    LONGEST_EXCERPT = 100,
    CONTEXT_BEFORE = 40,
};

#define ELLIPSIS "..."

// These would be invisible, or would move the cursor or reorder the line.
static bool is_unprintable(gunichar character) {
    const GUnicodeType type = g_unichar_type(character);
    return type == G_UNICODE_CONTROL || type == G_UNICODE_FORMAT ||
           type == G_UNICODE_LINE_SEPARATOR || type == G_UNICODE_PARAGRAPH_SEPARATOR;
}

// Returns how many cells of the terminal it took, having started at cell number `column`.
static size_t write_character(Writer *writer, const char *at, size_t column) {
    const gunichar character = g_utf8_get_char(at);
    if (character == '\t') {
        const size_t width = TAB_WIDTH - column % TAB_WIDTH;
        write_spaces(writer, width);
        return width;
    }
    if (is_unprintable(character)) {
        char code[sizeof "<U+10FFFF>"];
        g_snprintf(code, sizeof code, "<U+%04X>", character);
        write_text(writer, code);
        return strlen(code);
    }
    write_bytes(writer, at, (size_t)(g_utf8_next_char(at) - at));
    if (g_unichar_iszerowidth(character)) {
        return 0;
    }
    return g_unichar_iswide(character) ? 2 : 1;
}

// Returns the cell number after the text.
static size_t write_stretch(Writer *writer, const char *from, const char *to, size_t column) {
    for (const char *at = from; at < to; at = g_utf8_next_char(at)) {
        column += write_character(writer, at, column);
    }
    return column;
}

void write_excerpt(Writer *writer, Source *source, Span span, const Palette *palette,
                   const char *color) {
    const Span line = source_line_around(source, span.start);
    const char *line_start = source->text + line.start;
    const char *line_end = source->text + line.end;
    const char *mark_start = source->text + span.start;

    const bool fits = skip_characters(line_start, line_end, LONGEST_EXCERPT) == line_end;
    const char *first = fits ? line_start : skip_characters(mark_start, line_start, CONTEXT_BEFORE);
    const char *last = skip_characters(first, line_end, LONGEST_EXCERPT);
    const char *mark_end = MIN(source->text + span.end, last);
    const char *opening = first > line_start ? ELLIPSIS : "";
    const char *closing = last < line_end ? ELLIPSIS : "";

    char number[sizeof "4294967295"];
    const int margin = g_snprintf(number, sizeof number, "%*u", NUMBER_WIDTH,
                                  source_position(source, span.start).line);
    write_format(writer, "%s%s |%s %s", palette->margin, number, palette->plain, opening);
    const size_t left = write_stretch(writer, first, mark_start, strlen(opening));
    const size_t right = write_stretch(writer, mark_start, mark_end, left);
    write_stretch(writer, mark_end, last, right);

    write_format(writer, "%s\n%s%*s |%s ", closing, palette->margin, margin, "", palette->plain);
    write_spaces(writer, left);
    write_format(writer, "%s^", color);
    for (size_t column = left + 1; column < right; column++) {
        write_char(writer, '~');
    }
    write_format(writer, "%s\n", palette->plain);
}
