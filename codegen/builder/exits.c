// A `return` frees all that its routine owns. With many returns and many variables, the C would
// grow as their product. So the returns share a chain of labels instead. Each link of the chain
// frees one variable and jumps to the link before it, and the first link returns.
#include "codegen/builder/builder.h"

enum {
    MOST_REPEATED_RELEASES = 16
};

bool needs_exit_chain(const Builder *b, uint32_t mark) {
    return b->has_return && mark > MOST_REPEATED_RELEASES;
}

// A link is reached only by a jump. Returns its label.
static uint32_t begin_link(Builder *b) {
    emit_line(b->c, "if (false) {");
    emit_line(b->c, "leave%u:;", ++b->c->label_count);
    return b->c->label_count;
}

static void add_first_link(Builder *b, bool has_result) {
    Line *end = go_back_to(b->c, b->c->heading);
    const char *statement = "return;";
    if (has_result) {
        const Type *type = b->result_type;
        b->exit_result = new_temporary(b->c);
        emit_line(b->c, "%s %s = %s;", c_type(b, type), b->exit_result, c_zero(b, type));
        statement = c_text(b->c, "return %s;", b->exit_result);
    }
    b->exit_label = begin_link(b);
    add_line(b->c, statement);
    add_line(b->c, "}");
    resume_at(b->c, end);
}

static void add_link(Builder *b, Resource *resource, uint32_t label_before) {
    Line *end = go_back_to(b->c, resource->line);
    resource->exit_label = begin_link(b);
    if (!resource->is_moved) {
        release(b, resource->variable);
    }
    emit_line(b->c, "goto leave%u;", label_before);
    add_line(b->c, "}");
    resume_at(b->c, end);
}

// The link that frees the first `count` resources; 0 if it has yet to be made.
static uint32_t label_for(const Builder *b, uint32_t count) {
    return count > 0 ? resource_at(b, count - 1)->exit_label : b->exit_label;
}

// Returns the jump that frees the first `mark` resources and returns `result`.
static const char *enter_exit_chain(Builder *b, uint32_t mark, const char *result) {
    if (label_for(b, 0) == 0) {
        add_first_link(b, result != NULL);
    }
    uint32_t linked = mark;
    while (label_for(b, linked) == 0) {
        linked--;
    }
    for (; linked < mark; linked++) {
        add_link(b, resource_at(b, linked), label_for(b, linked));
    }
    if (result) {
        emit_line(b->c, "%s = %s;", b->exit_result, result);
    }
    return c_text(b->c, "goto leave%u;", label_for(b, mark));
}

void jump(Builder *b, const char *statement) {
    add_line(b->c, statement);
    b->is_unreachable = true;
}

void leave(Builder *b, uint32_t mark, const char *result) {
    if (needs_exit_chain(b, mark)) {
        release_before_jump(b, mark);
        jump(b, enter_exit_chain(b, mark, result));
    } else {
        release_before_jump(b, 0);
        jump(b, result ? c_text(b->c, "return %s;", result) : "return;");
    }
    b->has_return = true;
}
