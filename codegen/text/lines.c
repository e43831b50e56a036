#include "codegen/text/text.h"

#include <string.h>

enum {
    INDENT_WIDTH = 4,
    MOST_OPTIMIZED_BRANCHES = 2500, // in a function; the time that gcc takes grows as their square
};

const char *c_list(CText *c, const char **items) {
    g_autofree char *list = g_strjoinv(", ", (char **)items);
    return c_text(c, "%s", list);
}

Line *add_line(CText *c, const char *content) {
    Line *added = ARENA_NEW(&c->arena, Line);
    *added = (Line){.next = c->cursor->next, .text = content, .source_line = c->source_line};
    c->cursor->next = added;
    return c->cursor = added;
}

void remove_after(CText *c, Line *mark) {
    mark->next = NULL;
    c->cursor = mark;
}

const char *remove_statement(CText *c, Line *mark) {
    if (mark->next != c->cursor) {
        return "";
    }
    const char *statement = mark->next->text;
    remove_after(c, mark);
    return arena_copy(&c->arena, statement, strlen(statement) - strlen(";"));
}

Line *go_back_to(CText *c, Line *earlier) {
    Line *end = c->cursor;
    c->cursor = earlier;
    return end == earlier ? NULL : end;
}

void resume_at(CText *c, Line *end) {
    if (end) {
        c->cursor = end;
    }
}

void mark_source(CText *c, uint32_t offset) {
    if (c->has_line_marks) {
        c->source_line = source_position(c->source, offset).line;
    }
}

const char *c_position(CText *c, uint32_t offset) {
    c->branch_count++;
    const Position position = source_position(c->source, offset);
    return c_text(c, "RT_AT(%u, %u)", position.line, position.column);
}

const char *new_temporary(CText *c) {
    c->variable_count++;
    const char *name = NULL;
    do {
        name = c_text(c, "t%u", ++c->temporary_count);
    } while (names_find(c->source_names, name, strlen(name)));
    return name;
}

void forget_temporary(CText *c) {
    c->temporary_count--;
    c->variable_count--;
}

void open_function(CText *c) {
    c->heading = c->cursor = ARENA_NEW(&c->arena, Line);
    c->heading->source_line = c->source_line;
    c->temporary_count = c->label_count = c->variable_count = c->branch_count = 0;
}

typedef struct {
    GString *out;
    size_t depth;
    uint32_t counted_line; // the number that the C compiler will give the next line
} Rendering;

static void render_line(Rendering *rendering, const char *code, uint32_t source_line) {
    GString *out = rendering->out;
    if (source_line != 0 && source_line != rendering->counted_line) {
        g_string_append_printf(out, "#line %u\n", source_line);
        rendering->counted_line = source_line;
    }
    rendering->counted_line++;

    rendering->depth -= code[0] == '}';
    const size_t start = out->len;
    const size_t indent = INDENT_WIDTH * rendering->depth;
    const size_t length = strlen(code);
    g_string_set_size(out, start + indent + length + 1);
    memset(out->str + start, ' ', indent);
    memcpy(out->str + start + indent, code, length + 1);
    out->str[out->len - 1] = '\n';
    rendering->depth += code[length - 1] == '{';
}

void close_function(CText *c, const char *heading, GString *out) {
    const bool is_huge = c->branch_count > MOST_OPTIMIZED_BRANCHES;
    c->heading->text = c_text(c, "%s%s {", is_huge ? "RT_HUGE " : "", heading);
    add_line(c, "}");
    Rendering rendering = {.out = g_string_append_c(out, '\n')};
    for (const Line *line = c->heading; line; line = line->next) {
        if (line->text) {
            render_line(&rendering, line->text, line->source_line);
        }
    }
    arena_rewind(&c->arena);
}
