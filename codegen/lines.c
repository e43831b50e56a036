#include "codegen/lines.h"

#include <string.h>

enum {
    INDENT_WIDTH = 4
};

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

    page->depth -= closes_block(code);
    const size_t start = out->len;
    const size_t indent = INDENT_WIDTH * page->depth;
    const size_t length = strlen(code);
    g_string_set_size(out, start + indent + length + 1);
    memset(out->str + start, ' ', indent);
    memcpy(out->str + start + indent, code, length + 1);
    out->str[out->len - 1] = '\n';
    page->depth += opens_block(code, length);
}

void render_lines(const Line *first, GString *out) {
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
