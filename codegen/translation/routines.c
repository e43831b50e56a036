// The program's routines.
#include "codegen/translation/emitter.h"

enum {
    // A C compiler may inline a recursive routine in itself, so that one frame holds the variables
    // of up to nine calls. RT_FRAME_BYTES allows for that in a routine with this many variables.
    MOST_UNROLLED_VARIABLES = 6
};

// Binds the parameters of the routine's definition.
static const char *bind_heading(Emitter *e, const Symbol *symbol) {
    const Routine *routine = symbol->declaration->routine;
    const char **list =
        ARENA_ARRAY(&e->c->arena, const char *, node_count(routine->parameters) + 2);
    uint32_t count = 0;
    FOR_EACH_NODE (node, routine->parameters) {
        const Symbol *parameter = node->variable.symbol;
        list[count++] =
            c_text(e->c, "%s %s%s", c_type(e->b, parameter->type),
                   is_pointer(e->effects, parameter) ? "*" : "", bind_name(e->b, parameter));
    }
    const char *result = c_type(e->b, symbol->type);
    if (fills_result(e->b, symbol)) {
        list[count++] = c_text(e->c, "%s %s", result, result_parameter(e->b, symbol).text);
        result = "void";
    }
    return c_text(e->c, "%s %s(%s)", result, binding_of(e->b, symbol)->name,
                  count > 0 ? c_list(e->c, list) : "void");
}

static void emit_prototype(Emitter *e, const Symbol *symbol, GString *out) {
    if (symbol->declaration->routine->body) {
        const uint32_t mark = identifiers_mark(e->c->identifiers);
        g_string_append(out, c_text(e->c, "\nstatic %s;\n", bind_heading(e, symbol)));
        identifiers_release(e->c->identifiers, mark);
    }
}

static void emit_prologue(Emitter *e, const Routine *routine) {
    FOR_EACH_NODE (node, routine->parameters) {
        const Symbol *parameter = node->variable.symbol;
        if (owns_parameter(e->effects, routine, parameter)) {
            own_variable(e->b, parameter);
        }
    }
    if (effects_of(e->effects, routine->symbol)->may_close_a_cycle) {
        emit_line(e->c, "RT_KEEP_FRAME;");
    }
    if (routine->result) {
        e->function.result_shape = emit_shape(e, routine->result);
    }
    if (effects_of(e->effects, routine->symbol)->has_tail_calls) {
        emit_line(e->c, "restart:;");
    }
}

// `inline` lets the C compiler keep a small array in registers, or inline a recursion in itself.
// The runtime's checks would otherwise make the routine look too large for that.
static bool is_inline(const Emitter *e, const Symbol *symbol) {
    const Function *function = &e->function;
    const bool can_unroll =
        function->recursive_call_count <= 1 || e->c->variable_count <= MOST_UNROLLED_VARIABLES;
    return fills_result(e->b, symbol) ||
           (effects_of(e->effects, symbol)->is_recursive && can_unroll);
}

void emit_routine(Emitter *e, const Node *node, GString *out) {
    const Routine *routine = node->routine;
    if (!routine->body) {
        emit_prototype(e, routine->symbol, out);
        return;
    }
    mark_source(e->c, node->span.start);
    e->function = (Function){.routine = routine};
    begin_function(e->b, routine->symbol->type);

    const char *heading = bind_heading(e, routine->symbol);
    emit_prologue(e, routine);
    if (routine->body_is_expression) {
        emit_return(e, routine->body);
    } else {
        emit_body(e, routine->body);
    }
    // C wants a `return` even in a function that always ends in a tail call.
    const bool needs_return = !e->b->is_unreachable || !e->b->has_return;
    if (routine->symbol->type->kind != TYPE_VOID && needs_return) {
        emit_return(e, NULL);
    }
    if (e->effects->has_forward_calls || effects_of(e->effects, routine->symbol)->is_recursive) {
        e->largest_frame = MAX(e->largest_frame, e->c->variable_count);
    }
    const char *hint = is_inline(e, routine->symbol) ? "inline " : "";
    end_function(e->b, c_text(e->c, "static %s%s", hint, heading), out);
}
