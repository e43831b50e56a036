// Adding lines to the C function that is being emitted.
#include "codegen/compose.h"
#include "codegen/emitter.h"

#include <string.h>

const char *c_text(Emitter *e, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const char *result = compose(&e->arena, format, values);
    va_end(values);
    return result;
}

TextList new_text_list(Emitter *e, const Routine *routine) {
    const uint32_t count = node_count(routine->parameters) + fills_result(e, routine->symbol);
    return (TextList){.items = ARENA_ARRAY(&e->arena, const char *, count)};
}

const char *c_list(Emitter *e, TextList list) {
    return compose_list(&e->arena, list.items, list.count);
}

Line *add_line(Emitter *e, const char *content) {
    Line *added = ARENA_NEW(&e->arena, Line);
    *added =
        (Line){.next = e->function.cursor->next, .text = content, .source_line = e->source_line};
    e->function.cursor->next = added;
    return e->function.cursor = added;
}

void emit_line(Emitter *e, const char *format, ...) {
    va_list values;
    va_start(values, format);
    add_line(e, compose(&e->arena, format, values));
    va_end(values);
}

void define_variable(Emitter *e, const char *type, const char *name, const char *initializer) {
    emit_line(e, "%s %s = %s;", type, name, initializer);
    e->function.cursor->declared = name;
}

void note_parameter(Emitter *e, const char *name) {
    add_line(e, NULL)->declared = name;
}

void withdraw_after(Emitter *e, Line *mark) {
    mark->next = NULL;
    e->function.cursor = mark;
}

const char *withdraw_statement(Emitter *e, Line *mark) {
    if (mark->next != e->function.cursor) {
        return "";
    }
    const char *statement = mark->next->text;
    withdraw_after(e, mark);
    return arena_copy(&e->arena, statement, strlen(statement) - strlen(";"));
}

Line *go_back_to(Emitter *e, Line *earlier) {
    Line *end = e->function.cursor;
    e->function.cursor = earlier;
    return end == earlier ? NULL : end;
}

void resume_at(Emitter *e, Line *end) {
    if (end) {
        e->function.cursor = end;
    }
}

void mark_source(Emitter *e, uint32_t offset) {
    if (e->options.has_line_marks) {
        e->source_line = source_position(e->unit->source, offset).line;
    }
}

const char *c_position(Emitter *e, uint32_t offset) {
    e->function.branch_count++;
    const Position position = source_position(e->unit->source, offset);
    return c_text(e, "RT_AT(%u, %u)", position.line, position.column);
}
