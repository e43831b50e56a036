// The `main` that starts the program.
#include "codegen/translation/emitter.h"

enum {
    // A chain of calls through this many routines may need a deep stack even with no recursion.
    MANY_SYMBOLS = 50000
};

// Returns the program's exit status.
static const char *emit_entry_call(Emitter *e, const Node *entry) {
    const Routine *routine = entry->routine;
    if (e->language->entry.takes_arguments) {
        emit_line(e->c, "rt_check_arguments(argc, %u, %s);", node_count(routine->parameters),
                  c_position(e->c, entry->anchor));
    }
    const char **list =
        ARENA_ARRAY(&e->c->arena, const char *, node_count(routine->parameters) + 1);
    uint32_t count = 0;
    FOR_EACH_NODE (node, routine->parameters) {
        const char *word = c_text(e->c, "rt_view_of(rt_argument(argv, %u))", count + 1);
        const CExpr value = make_stable(e->b, parse_text(e, node->type, word, node->anchor));
        list[count++] =
            pass_argument(e, routine, node->variable.symbol, operand(e->b, value, node)).text;
    }
    const char *call =
        c_text(e->c, "%s(%s)", binding_of(e->b, routine->symbol)->name, c_list(e->c, list));
    if (routine->symbol->type->kind == TYPE_VOID) {
        emit_line(e->c, "%s;", call);
        return "0";
    }
    return to_temp(e->b, atom(e->b, routine->symbol->type, call)).text;
}

void emit_main(Emitter *e, GString *out) {
    const Node *entry = e->unit->entry;
    const bool runs_deep = e->effects->has_recursion || e->unit->symbol_count > MANY_SYMBOLS;
    e->function = (Function){0};
    mark_source(e->c, entry ? entry->span.start : 0);
    begin_function(e->b, simple_type(TYPE_INTEGER));
    emit_line(e->c, "(void)argc;");
    emit_line(e->c, "(void)argv;");
    emit_line(e->c, "rt_start();");
    if (e->effects->may_take_long) {
        emit_line(e->c, "rt_catch_signals();");
    }
    initialize_globals(e);
    mark_source(e->c, entry ? entry->span.start : 0);
    const char *status = entry ? emit_entry_call(e, entry) : "0";
    emit_line(e->c, "rt_flush();");
    release_since(e->b, 0);
    emit_line(e->c, "return %s;", status);
    end_function(e->b,
                 runs_deep ? "static int rt_program(int argc, char **argv)"
                           : "int main(int argc, char **argv)",
                 out);
    if (runs_deep) {
        e->largest_frame = MAX(e->largest_frame, 1);
        begin_function(e->b, simple_type(TYPE_INTEGER));
        emit_line(e->c, "return rt_run_deep(rt_program, argc, argv);");
        end_function(e->b, "int main(int argc, char **argv)", out);
    }
}
