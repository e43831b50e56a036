// Globals. They start as zero, and are initialized in order when the program starts.
#include "codegen/translation/emitter.h"
#include "semantic/fold.h"

// True if C can give the global its value before the program starts.
static bool has_static_initializer(const Emitter *e, const Node *node, int64_t *value) {
    const Node *initializer = node->variable.initializer;
    return initializer && (node->kind == NODE_CONSTANT || !e->effects->has_late_globals) &&
           fold_integer(e->language, initializer, value);
}

void define_global(Emitter *e, const Node *node, GString *out) {
    const Symbol *symbol = node->variable.symbol;
    const Binding *binding = binding_of(e->b, symbol);
    int64_t value = 0;
    const bool is_static = has_static_initializer(e, node, &value);
    const char *qualifier = is_static && node->kind == NODE_CONSTANT ? "const " : "";
    g_string_append(
        out, c_text(e->c, "static %s%s %s", qualifier, c_type(e->b, symbol->type), binding->name));
    if (is_static) {
        g_string_append(out, c_text(e->c, " = %s", integer_value(e->b, value).text));
    } else if (symbol->type->kind == TYPE_CHARACTER) {
        g_string_append(out, c_text(e->c, " = %s", c_zero(e->b, symbol->type)));
    }
    g_string_append(out, ";\n");
    if (symbol->tracks_assignment) {
        g_string_append(out, c_text(e->c, "static bool %s;\n", binding->assigned_flag));
    }
}

static void initialize_global(Emitter *e, Node *node) {
    const Symbol *symbol = node->variable.symbol;
    const Node *initializer = node->variable.initializer;
    mark_source(e->c, node->span.start);
    int64_t value = 0;
    if (symbol->type->kind == TYPE_ARRAY && !is_allocated_early(e->effects, symbol)) {
        initialize_array(e, node);
    } else if (initializer && !has_static_initializer(e, node, &value)) {
        assign_initializer(e, node);
    }
    if (symbol->type->kind == TYPE_STRING) {
        own_variable(e->b, symbol);
    }
    if (initializer) {
        note_assigned(e->b, symbol);
    }
}

void initialize_globals(Emitter *e) {
    FOR_EACH_NODE_IN (node, e->unit->globals) {
        const Symbol *symbol = node->variable.symbol;
        if (is_allocated_early(e->effects, symbol)) {
            define_array(e, node, shape_of(e->b, variable_value(e->b, symbol)), false);
        }
    }
    FOR_EACH_NODE_IN (node, e->unit->globals) {
        initialize_global(e, node);
    }
}
