// The program's routines, and the `main` that starts it.
#include "codegen/emitter.h"

enum {
    // A chain of calls through this many routines may need a deep stack even with no recursion.
    MANY_SYMBOLS = 50000
};

// Binds the parameters of the routine's definition.
static const char *bind_heading(Emitter *e, const Symbol *symbol) {
    const Routine *routine = symbol->declaration->routine;
    g_autoptr(GString) list = g_string_new(routine->parameters ? "" : "void");
    FOR_EACH_NODE (node, routine->parameters) {
        const Symbol *parameter = node->variable.symbol;
        g_string_append(list, text(e, "%s %s%s%s", c_type(e, parameter->type),
                                   is_pointer(e, parameter) ? "*" : "", bind_name(e, parameter),
                                   node->next ? ", " : ""));
    }
    // It invites the C compiler to unroll the recursion, as it would without the checks.
    const char *hint = effects_of(e->effects, symbol)->is_recursive ? "inline " : "";
    return text(e, "static %s%s %s(%s)", hint, c_type(e, symbol->type), binding_of(e, symbol)->name,
                list->str);
}

static void emit_prototype(Emitter *e, const Symbol *symbol, GString *out) {
    if (symbol->declaration->routine->body) {
        const uint32_t mark = identifiers_mark(e->identifiers);
        g_string_append(out, text(e, "\n%s;\n", bind_heading(e, symbol)));
        identifiers_release(e->identifiers, mark);
    }
}

static void emit_prologue(Emitter *e, const Routine *routine) {
    FOR_EACH_NODE (node, routine->parameters) {
        const Symbol *parameter = node->variable.symbol;
        if (owns_parameter(e, routine, parameter)) {
            own_variable(e, parameter);
        }
    }
    if (routine->result) {
        e->function.result_shape = emit_shape(e, routine->result);
    }
    if (effects_of(e->effects, routine->symbol)->has_tail_calls) {
        line(e, "restart:;");
    }
}

void emit_routine(Emitter *e, const Node *node, GString *out) {
    const Routine *routine = node->routine;
    if (!routine->body) {
        emit_prototype(e, routine->symbol, out);
        return;
    }
    mark_source(e, node->span.start);
    begin_function(e, routine);

    const char *heading = bind_heading(e, routine->symbol);
    emit_prologue(e, routine);
    if (routine->body_is_expression) {
        emit_return(e, routine->body);
    } else {
        emit_body(e, routine->body);
    }
    // C asks for a `return` even of a function that only ever starts again.
    const bool needs_return = !e->function.is_unreachable || !e->function.has_return;
    if (routine->symbol->type->kind != TYPE_VOID && needs_return) {
        emit_return(e, NULL);
    }
    if (e->effects->has_forward_calls || effects_of(e->effects, routine->symbol)->is_recursive) {
        e->largest_frame = MAX(e->largest_frame, e->function.variable_count);
    }
    end_function(e, heading, out);
}

// Returns the program's exit status.
static const char *emit_entry_call(Emitter *e, const Node *entry) {
    const Routine *routine = entry->routine;
    if (e->language->entry.takes_arguments) {
        line(e, "rt_check_arguments(argc, %u, %s);", node_count(routine->parameters),
             at(e, entry->anchor));
    }
    g_autoptr(GString) list = g_string_new(NULL);
    uint32_t position = 0;
    FOR_EACH_NODE (node, routine->parameters) {
        const char *word = text(e, "rt_argument(argv[%u])", ++position);
        const Value value = settle(e, parse_text(e, node->type, word, node->anchor));
        g_string_append(list,
                        hand_over(e, routine, node->variable.symbol, operand(e, value, node)).text);
        g_string_append(list, node->next ? ", " : "");
    }
    const char *call = text(e, "%s(%s)", binding_of(e, routine->symbol)->name, list->str);
    if (routine->symbol->type->kind == TYPE_VOID) {
        line(e, "%s;", call);
        return "0";
    }
    return spill(e, atom(e, routine->symbol->type, call)).text;
}

static void emit_globals(Emitter *e) {
    FOR_EACH_NODE (node, e->unit->program->list) {
        if (node->kind != NODE_ROUTINE) {
            prepare_global(e, node);
        }
    }
    FOR_EACH_NODE (node, e->unit->program->list) {
        if (node->kind != NODE_ROUTINE) {
            initialize_global(e, node);
        }
    }
}

void emit_main(Emitter *e, GString *out) {
    const Node *entry = e->unit->entry;
    const bool runs_deep = e->effects->has_recursion || e->unit->symbol_count > MANY_SYMBOLS;
    mark_source(e, entry ? entry->span.start : 0);
    begin_function(e, NULL);
    line(e, "rt_start();");
    emit_globals(e);
    mark_source(e, entry ? entry->span.start : 0);
    const char *status = entry ? emit_entry_call(e, entry) : "0";
    line(e, "rt_flush();");
    release_since(e, 0);
    line(e, "return %s;", status);
    end_function(e,
                 runs_deep ? "static int rt_program(int argc, char **argv)"
                           : "int main(int argc, char **argv)",
                 out);
    if (runs_deep) {
        begin_function(e, NULL);
        line(e, "return rt_run_deep(rt_program, argc, argv);");
        end_function(e, "int main(int argc, char **argv)", out);
    }
}
