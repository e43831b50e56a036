#include "codegen/lines.h"

#include "codegen/literals.h"

#include <stdbool.h>
#include <string.h>

enum {
    MOST_PIECES = 24, // of one format
    INDENT_WIDTH = 4,
    FURTHEST_READ =
        400, // in lines; it keeps the search linear, and a needless `(void)` is harmless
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

static bool is_word_character(char character) {
    return g_ascii_isalnum(character) || character == '_';
}

static const char *skip_literal(const char *opening) {
    const char *next = opening + 1;
    for (; *next != *opening; next++) {
        next += *next == '\\';
    }
    return next + 1;
}

const char *find_identifier(const char *code, size_t *length) {
    while (*code) {
        const char *start = code++;
        if (*start == '"' || *start == '\'') {
            code = skip_literal(start);
        } else if (*start == '.' || is_word_character(*start)) {
            while (is_word_character(*code)) {
                code++;
            }
            if (*start != '.' && !g_ascii_isdigit(*start)) {
                *length = (size_t)(code - start);
                return start;
            }
        }
    }
    return NULL;
}

static bool reads(const char *code, const char *name) {
    if (!strstr(code, name)) {
        return false;
    }
    size_t length = 0;
    for (const char *word = code; (word = find_identifier(word, &length)); word += length) {
        const bool is_set =
            strncmp(word + length, " = ", 3) == 0 && (word == code || word[-1] != '*');
        if (!is_set && strncmp(word, name, length) == 0 && name[length] == '\0') {
            return true;
        }
    }
    return false;
}

static bool opens_block(const char *code) {
    return code[strlen(code) - 1] == '{';
}

static bool is_read(const Line *declaration) {
    uint32_t depth = 0;
    const Line *line = declaration->next;
    for (uint32_t distance = 0; distance < FURTHEST_READ; distance++, line = line->next) {
        if (!line->text) {
            continue;
        }
        if (line->text[0] == '}' && depth-- == 0) {
            return false;
        }
        if (reads(line->text, declaration->declared)) {
            return true;
        }
        depth += opens_block(line->text);
    }
    return false;
}

typedef struct {
    GString *out;
    size_t depth;
    uint32_t counted_line; // what the C compiler takes the next line to be, once it has been told
} Page;

static void render_line(Page *page, const char *code, uint32_t source_line) {
    GString *out = page->out;
    if (source_line != 0 && source_line != page->counted_line) {
        g_string_append_printf(out, "#line %u\n", source_line);
        page->counted_line = source_line;
    }
    page->counted_line++;

    page->depth -= code[0] == '}';
    const size_t start = out->len;
    const size_t indent = INDENT_WIDTH * page->depth;
    const size_t length = strlen(code);
    g_string_set_size(out, start + indent + length + 1);
    memset(out->str + start, ' ', indent);
    memcpy(out->str + start + indent, code, length + 1);
    out->str[out->len - 1] = '\n';
    page->depth += opens_block(code);
}

void render_lines(const Line *first, GString *out) {
    Page page = {.out = out};
    for (const Line *line = first; line; line = line->next) {
        if (line->text) {
            render_line(&page, line->text, line->source_line);
        }
        if (line->declared && !is_read(line)) {
            g_autofree char *use = g_strconcat("(void)", line->declared, ";", NULL);
            render_line(&page, use, line->source_line);
        }
    }
}
