#include "codegen/lines.h"

#include "codegen/literals.h"

#include <string.h>

enum {
    MOST_PIECES = 24, // of one format
    INDENT_WIDTH = 4,
};

typedef struct {
    const char *text;
    size_t length;
} Piece;

const char *compose(Arena *arena, const char *format, va_list values) {
    Piece pieces[MOST_PIECES];
    size_t count = 0;
    size_t total = 0;
    while (*format) {
        Piece piece = {format, 0};
        if (*format == '%') {
            piece.text = format[1] == 's' ? va_arg(values, const char *)
                                          : integer_literal(arena, va_arg(values, unsigned));
            piece.length = strlen(piece.text);
            format += 2;
        } else {
            for (; *format && *format != '%'; format++) {
                piece.length++;
            }
        }
        g_assert(count < MOST_PIECES);
        pieces[count++] = piece;
        total += piece.length;
    }
    char *text = arena_allocate(arena, total + 1);
    char *end = text;
    for (size_t i = 0; i < count; i++) {
        memcpy(end, pieces[i].text, pieces[i].length);
        end += pieces[i].length;
    }
    return text;
}

void render_lines(const Line *first, GString *out) {
    size_t depth = 0;
    uint32_t counted_line = 0; // what the C compiler takes the next line to be
    for (const Line *line = first; line; line = line->next) {
        if (!line->text) {
            continue;
        }
        if (line->source_line != 0 && line->source_line != counted_line) {
            g_string_append_printf(out, "#line %u\n", line->source_line);
            counted_line = line->source_line;
        }
        counted_line += counted_line != 0;

        const size_t length = strlen(line->text);
        depth -= line->text[0] == '}';
        const size_t indent = INDENT_WIDTH * depth;
        depth += line->text[length - 1] == '{';

        const size_t start = out->len;
        g_string_set_size(out, start + indent + length + 1);
        memset(out->str + start, ' ', indent);
        memcpy(out->str + start + indent, line->text, length);
        out->str[out->len - 1] = '\n';
    }
}
