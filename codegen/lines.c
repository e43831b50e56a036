#include "codegen/lines.h"

#include "codegen/literals.h"

#include <stdbool.h>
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

static bool opens_block(const char *code) {
    return code[strlen(code) - 1] == '{';
}

// The declarations whose variable has not been read so far.
typedef struct {
    GHashTable *by_name;
    GPtrArray *in_scope; // Line, with a NULL where each open block begins
    GString *word;
} Unread;

static void note_reads(const Unread *unread, const char *code) {
    size_t length = 0;
    for (const char *word = code;
         g_hash_table_size(unread->by_name) > 0 && (word = find_identifier(word, &length));
         word += length) {
        if (strncmp(word + length, " = ", 3) == 0 && (word == code || word[-1] != '*')) {
            continue;
        }
        g_string_append_len(g_string_truncate(unread->word, 0), word, (gssize)length);
        Line *declaration = g_hash_table_lookup(unread->by_name, unread->word->str);
        if (declaration) {
            g_hash_table_remove(unread->by_name, declaration->declared);
            declaration->declared = NULL;
        }
    }
}

static void close_scope(const Unread *unread) {
    for (const Line *line;
         (line = g_ptr_array_steal_index(unread->in_scope, unread->in_scope->len - 1));) {
        if (line->declared) {
            g_hash_table_remove(unread->by_name, line->declared);
        }
    }
}

// Leaves `declared` only in the lines whose variable is never read.
static void find_unread(Line *first) {
    g_autoptr(GHashTable) by_name = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) in_scope = g_ptr_array_new();
    g_autoptr(GString) word = g_string_new(NULL);
    const Unread unread = {by_name, in_scope, word};
    for (Line *line = first; line; line = line->next) {
        if (line->text) {
            if (line->text[0] == '}') {
                close_scope(&unread);
            }
            note_reads(&unread, line->text);
            if (opens_block(line->text)) {
                g_ptr_array_add(in_scope, NULL);
            }
        }
        if (line->declared) {
            g_hash_table_insert(by_name, (gpointer)line->declared, line);
            g_ptr_array_add(in_scope, line);
        }
    }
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

void render_lines(Line *first, GString *out) {
    find_unread(first);
    Page page = {.out = out};
    for (const Line *line = first; line; line = line->next) {
        if (line->text) {
            render_line(&page, line->text, line->source_line);
        }
        if (line->declared) {
            g_autofree char *use = g_strconcat("(void)", line->declared, ";", NULL);
            render_line(&page, use, line->source_line);
        }
    }
}
