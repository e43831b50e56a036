// A `return` frees all that its routine holds. Where many returns would each free many variables,
// the C would grow as their product, so they share a chain instead: each link stands where its
// variable is declared, frees it, and jumps to the link before. The first link returns.
#include "codegen/emitter.h"

enum {
    MOST_REPEATED_RELEASES = 16
};

bool needs_exit_chain(const Emitter *e, uint32_t mark) {
    return e->function.has_return && mark > MOST_REPEATED_RELEASES;
}

// Only a jump gets in. Returns its label.
static uint32_t begin_link(Emitter *e) {
    emit_line(e, "if (false) {");
    emit_line(e, "leave%u:;", ++e->function.label_count);
    return e->function.label_count;
}

static void add_first_link(Emitter *e, bool has_result) {
    Function *function = &e->function;
    Line *end = go_back_to(e, function->heading);
    const char *statement = "return;";
    if (has_result) {
        const Type *type = function->routine->symbol->type;
        function->exit_result = new_temporary(e);
        define_variable(e, c_type(e, type), function->exit_result, c_zero(e, type));
        statement = c_text(e, "return %s;", function->exit_result);
    }
    function->exit_label = begin_link(e);
    add_line(e, statement);
    add_line(e, "}");
    resume_at(e, end);
}

static void add_link(Emitter *e, Resource *resource, uint32_t label_before) {
    Line *end = go_back_to(e, resource->line);
    resource->exit_label = begin_link(e);
    if (!resource->is_moved) {
        release(e, resource->variable);
    }
    emit_line(e, "goto leave%u;", label_before);
    add_line(e, "}");
    resume_at(e, end);
}

// The link that frees the first `count` resources; 0 if it has yet to be made.
static uint32_t label_for(const Emitter *e, uint32_t count) {
    return count > 0 ? resource_at(e, count - 1)->exit_label : e->function.exit_label;
}

const char *enter_exit_chain(Emitter *e, uint32_t mark, const char *result) {
    if (label_for(e, 0) == 0) {
        add_first_link(e, result != NULL);
    }
    uint32_t linked = mark;
    while (label_for(e, linked) == 0) {
        linked--;
    }
    for (; linked < mark; linked++) {
        add_link(e, resource_at(e, linked), label_for(e, linked));
    }
    if (result) {
        emit_line(e, "%s = %s;", e->function.exit_result, result);
    }
    return c_text(e, "goto leave%u;", label_for(e, mark));
}
