// Variables and constants.
#include "codegen/translation/emitter.h"

// Gives a variable its first value. A local is defined here; a global is already defined.
static void define(Emitter *e, const Symbol *symbol, const char *initializer) {
    const char *name = binding_of(e->b, symbol)->name;
    const char *type = c_type(e->b, symbol->type);
    if (!symbol->is_global) {
        const bool is_const = symbol->kind == SYMBOL_CONSTANT && !holds_memory(symbol->type);
        emit_line(e->c, "%s%s %s = %s;", is_const ? "const " : "", type, name, initializer);
    } else if (initializer[0] == '{') {
        emit_line(e->c, "%s = (%s)%s;", name, type, initializer);
    } else {
        emit_line(e->c, "%s = %s;", name, initializer);
    }
}

// A variable that never changes can borrow a literal, or another variable that never changes.
static bool can_borrow(const Emitter *e, const Symbol *symbol, Node *initializer, CExpr value) {
    return !effects_on(e->effects, symbol)->is_written &&
           (value.is_literal || (place_root(initializer) && !value.reads));
}

static void define_from_value(Emitter *e, const Node *node, Shape shape) {
    const Symbol *symbol = node->variable.symbol;
    Node *initializer = node->variable.initializer;
    const uint32_t mark = resource_mark(e->b);
    CExpr value = emit_shaped(e, initializer, shape);
    const bool is_owner = holds_memory(symbol->type) && !can_borrow(e, symbol, initializer, value);
    if (is_owner) {
        value = take(e->b, value, initializer->span.start);
    }
    define(e, symbol, value.text);
    release_since(e->b, mark);
    if (is_owner) {
        own_variable(e->b, symbol);
    }
    learn(e->facts, symbol, value.bounds);
    if (value.lengths) {
        known_of(e->facts, symbol)->lengths = value.lengths;
    }
}

void define_array(Emitter *e, const Node *node, Shape shape, bool will_be_filled) {
    const Symbol *symbol = node->variable.symbol;
    const Binding *binding = binding_of(e->b, symbol);
    known_of(e->facts, symbol)->lengths = length_bounds(e->b, shape);
    const bool is_on_stack = !symbol->is_global && reserve_on_stack(e->b, symbol->type);
    const char *items = is_on_stack
                            ? items_on_stack(e->b, symbol->type, binding->name, will_be_filled)
                            : allocation(e->b, symbol->type, shape, will_be_filled, node->anchor);
    define(e, symbol, array_initializer(e->b, items, shape));
    if (!is_on_stack) {
        own_variable(e->b, symbol);
    }
}

void assign_initializer(Emitter *e, const Node *node) {
    const Symbol *symbol = node->variable.symbol;
    const uint32_t mark = resource_mark(e->b);
    const CExpr variable = variable_value(e->b, symbol);
    if (symbol->type->kind == TYPE_ARRAY) {
        assign_array(e, (Lvalue){.whole = variable, .type = symbol->type}, symbol,
                     node->variable.initializer);
    } else {
        const CExpr value = emit_value(e, node->variable.initializer);
        store(e->b, variable, value);
        learn(e->facts, symbol, value.bounds);
    }
    release_since(e->b, mark);
}

// True if evaluating straight into the variable saves making a temporary array.
static bool is_best_filled(const Emitter *e, const Node *node) {
    return node->kind == NODE_ARRAY || needs_target(node) ||
           (node->kind == NODE_CALL && fills_result(e->b, node->call.symbol));
}

void initialize_array(Emitter *e, const Node *node) {
    const Symbol *symbol = node->variable.symbol;
    Node *initializer = node->variable.initializer;
    const Shape shape = emit_shape(e, node->variable.written_type);
    const bool is_complete = !has_open_size(node->variable.written_type);
    if (!initializer) {
        define_array(e, node, shape, false);
    } else if (may_be_seen_unfinished(e->effects, symbol) && is_complete) {
        define_array(e, node, shape, false);
        assign_initializer(e, node);
    } else if (is_complete && is_best_filled(e, initializer)) {
        define_array(e, node, shape, fills_whole(e->b));
        fill(e, variable_value(e->b, symbol), initializer);
    } else {
        define_from_value(e, node, shape);
    }
}

void emit_declaration(Emitter *e, Node *node) {
    const Symbol *symbol = node->variable.symbol;
    const Node *initializer = node->variable.initializer;
    mark_source(e->c, node->span.start);
    bind_name(e->b, symbol);
    if (symbol->tracks_assignment) {
        emit_line(e->c, "bool %s = false;", binding_of(e->b, symbol)->assigned_flag);
    }
    if (symbol->type->kind == TYPE_ARRAY) {
        initialize_array(e, node);
    } else if (initializer) {
        define_from_value(e, node, (Shape){0});
    } else {
        define(e, symbol, c_zero(e->b, symbol->type));
        learn(e->facts, symbol, between(0, 0));
        if (holds_memory(symbol->type)) {
            own_variable(e->b, symbol);
        }
    }
    if (initializer) {
        note_assigned(e->b, symbol);
    }
}
