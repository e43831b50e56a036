// The `main` that starts the program.
#include "codegen/emitter.h"

enum {
    // A chain of calls through this many routines may need a deep stack even with no recursion.
    MANY_SYMBOLS = 50000
};

// Returns the program's exit status.
static const char *emit_entry_call(Emitter *e, const Node *entry) {
    const Routine *routine = entry->routine;
    if (e->language->entry.takes_arguments) {
        emit_line(e, "rt_check_arguments(argc, %u, %s);", node_count(routine->parameters),
                  c_position(e, entry->anchor));
    }
    TextList list = new_text_list(e, routine);
    FOR_EACH_NODE (node, routine->parameters) {
        const char *word = c_text(e, "rt_argument(argv[%u])", list.count + 1);
        const Value value = settle(e, parse_text(e, node->type, word, node->anchor));
        list.items[list.count++] =
            hand_over(e, routine, node->variable.symbol, operand(e, value, node)).text;
    }
    const char *call = c_text(e, "%s(%s)", binding_of(e, routine->symbol)->name, c_list(e, list));
    if (routine->symbol->type->kind == TYPE_VOID) {
        emit_line(e, "%s;", call);
        return "0";
    }
    return spill(e, atom(e, routine->symbol->type, call)).text;
}

// C compilers warn of a name at file scope that nothing mentions.
static void mention(Emitter *e, const Symbol *symbol) {
    const Binding *binding = binding_of(e, symbol);
    if (!binding->is_mentioned) {
        emit_line(e, "(void)%s;", binding->name);
    }
}

static void mention_unused(Emitter *e) {
    FOR_EACH_NODE_IN (node, e->unit->globals) {
        mention(e, node->variable.symbol);
    }
    FOR_EACH_NODE_IN (node, e->unit->routines) {
        if (node->routine->body && node != e->unit->entry) {
            mention(e, node->routine->symbol);
        }
    }
}

void emit_main(Emitter *e, GString *out) {
    const Node *entry = e->unit->entry;
    const bool runs_deep = e->effects->has_recursion || e->unit->symbol_count > MANY_SYMBOLS;
    mark_source(e, entry ? entry->span.start : 0);
    begin_function(e, NULL);
    note_parameter(e, "argc");
    note_parameter(e, "argv");
    emit_line(e, "rt_start();");
    if (e->effects->may_take_long) {
        emit_line(e, "rt_catch_signals();");
    }
    initialize_globals(e);
    mark_source(e, entry ? entry->span.start : 0);
    mention_unused(e);
    const char *status = entry ? emit_entry_call(e, entry) : "0";
    emit_line(e, "rt_flush();");
    release_since(e, 0);
    emit_line(e, "return %s;", status);
    end_function(e,
                 runs_deep ? "static int rt_program(int argc, char **argv)"
                           : "int main(int argc, char **argv)",
                 out);
    if (runs_deep) {
        e->largest_frame = MAX(e->largest_frame, 1);
        begin_function(e, NULL);
        emit_line(e, "return rt_run_deep(rt_program, argc, argv);");
        end_function(e, "int main(int argc, char **argv)", out);
    }
}
