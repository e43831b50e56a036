#include "codegen/lines.h"

#include "support/characters.h"

#include <stdbool.h>
#include <string.h>

enum {
    INDENT_WIDTH = 4
};

// Text that is written straight into an arena's free space, and moves if that runs out.
typedef struct {
    char *start;
    char *end;
    char *limit;
} Draft;

static Draft move_draft(Arena *arena, Draft draft) {
    const size_t length = (size_t)(draft.end - draft.start);
    arena_grow(arena, 2 * (length + ARENA_ALIGNMENT));
    memcpy(arena->free, draft.start, length);
    return (Draft){arena->free, arena->free + length, arena->free + arena->left};
}

static inline void put(Arena *arena, Draft *draft, char character) {
    if (G_UNLIKELY(draft->end == draft->limit)) {
        *draft = move_draft(arena, *draft);
    }
    *draft->end++ = character;
}

// The pieces are short, so a byte at a time beats measuring and then copying them.
const char *compose(Arena *arena, const char *format, va_list values) {
    if (arena->left == 0) {
        arena_grow(arena, ARENA_ALIGNMENT);
    }
    Draft draft = {arena->free, arena->free, arena->free + arena->left};
    for (; *format; format++) {
        if (*format != '%') {
            put(arena, &draft, *format);
        } else if (*++format == 's') {
            for (const char *text = va_arg(values, const char *); *text; text++) {
                put(arena, &draft, *text);
            }
        } else {
            char digits[sizeof "4294967295"];
            size_t count = 0;
            for (unsigned rest = va_arg(values, unsigned); rest > 0 || count == 0; rest /= 10) {
                digits[count++] = (char)('0' + rest % 10);
            }
            while (count > 0) {
                put(arena, &draft, digits[--count]);
            }
        }
    }
    put(arena, &draft, '\0');
    return arena_allocate(arena, (size_t)(draft.end - draft.start));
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

const char *find_runtime_name(const char *code, size_t *length) {
    const size_t prefix = strlen("rt");
    for (const char *at = code; *(at += strcspn(at, "_\"'"));) {
        if (*at != '_') {
            at = skip_literal(at);
            continue;
        }
        const size_t before = (size_t)(at - code);
        if (before == prefix || (before > prefix && !is_word_character(*(at - prefix - 1)))) {
            return find_identifier(at - prefix, length);
        }
        at++;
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
    uint32_t by_initial[UCHAR_MAX + 1]; // how many start with each letter: it spares most lookups
} Unread;

static void forget(Unread *unread, const char *name) {
    unread->by_initial[(unsigned char)name[0]] -= g_hash_table_remove(unread->by_name, name) != 0;
}

static void note_reads(Unread *unread, const char *code) {
    size_t length = 0;
    for (const char *word = code;
         g_hash_table_size(unread->by_name) > 0 && (word = find_identifier(word, &length));
         word += length) {
        if (unread->by_initial[(unsigned char)word[0]] == 0 ||
            (strncmp(word + length, " = ", 3) == 0 && (word == code || word[-1] != '*'))) {
            continue;
        }
        g_string_append_len(g_string_truncate(unread->word, 0), word, (gssize)length);
        Line *declaration = g_hash_table_lookup(unread->by_name, unread->word->str);
        if (declaration) {
            forget(unread, declaration->declared);
            declaration->declared = NULL;
        }
    }
}

static void close_scope(Unread *unread) {
    for (const Line *line;
         (line = g_ptr_array_steal_index(unread->in_scope, unread->in_scope->len - 1));) {
        if (line->declared) {
            forget(unread, line->declared);
        }
    }
}

// Leaves `declared` only in the lines whose variable is never read.
static void find_unread(Line *first) {
    g_autoptr(GHashTable) by_name = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) in_scope = g_ptr_array_new();
    g_autoptr(GString) word = g_string_new(NULL);
    Unread unread = {.by_name = by_name, .in_scope = in_scope, .word = word};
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
            unread.by_initial[(unsigned char)line->declared[0]]++;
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
