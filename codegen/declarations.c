// Variables and constants.
#include "codegen/emitter.h"

const char *bind_name(Emitter *e, const Symbol *symbol) {
    const bool is_file_scope = symbol->is_global || symbol_is_routine(symbol);
    Binding *binding = binding_of(e, symbol);
    *binding = (Binding){
        .name = identifiers_claim(e->identifiers, symbol->name->text, is_file_scope),
        .bounds = symbol->has_value ? between(symbol->value, symbol->value) : integer_limits(e),
    };
    if (symbol->type->kind == TYPE_ARRAY && !symbol_is_routine(symbol) &&
        !effects_on(e->effects, symbol)->is_rebound) {
        binding->lengths = length_bounds(e, shape_of(e, atom(e, symbol->type, binding->name)));
    }
    if (symbol->tracks_assignment) {
        const char *flag = c_text(e, "%s_is_assigned", symbol->name->text);
        binding->assigned_flag = identifiers_claim(e->identifiers, flag, is_file_scope);
    }
    e->function.variable_count += 1 + type_rank(symbol->type);
    return binding->name;
}

static Value value_of(Emitter *e, const Symbol *symbol) {
    return variable_value(e, symbol, symbol->type);
}

// Gives a variable its first value: a local is defined with it, a global has been defined before.
static void define(Emitter *e, const Symbol *symbol, const char *initializer) {
    const char *name = binding_of(e, symbol)->name;
    const char *type = c_type(e, symbol->type);
    if (!symbol->is_global) {
        const bool is_const = symbol->kind == SYMBOL_CONSTANT && !holds_memory(symbol->type);
        define_variable(e, is_const ? c_text(e, "const %s", type) : type, name, initializer);
    } else if (initializer[0] == '{') {
        emit_line(e, "%s = (%s)%s;", name, type, initializer);
    } else {
        emit_line(e, "%s = %s;", name, initializer);
    }
}

// A routine may be borrowing a global at any time, so its memory is never moved: no owner.
void own_variable(Emitter *e, const Symbol *symbol) {
    Resource *owner = own(e, value_of(e, symbol), false).owner;
    binding_of(e, symbol)->owner = symbol->is_global ? NULL : owner;
}

static bool is_written(const Emitter *e, const Symbol *symbol) {
    return effects_on(e->effects, symbol)->is_written;
}

// A variable that never changes needs no copy of a literal, or of another that never does.
static bool can_borrow(const Emitter *e, const Symbol *symbol, Node *initializer, Value value) {
    return !is_written(e, symbol) &&
           (value.is_literal || (place_root(initializer) && !value.reads));
}

static void define_from_value(Emitter *e, const Node *node, Shape shape) {
    const Symbol *symbol = node->variable.symbol;
    Node *initializer = node->variable.initializer;
    const uint32_t mark = resource_mark(e);
    Value value = emit_value(e, initializer);
    if (symbol->type->kind == TYPE_ARRAY) {
        check_shape(e, shape_of(e, value), shape, initializer->span.start);
    }
    const bool is_owner = holds_memory(symbol->type) && !can_borrow(e, symbol, initializer, value);
    if (is_owner) {
        value = take(e, value, initializer->span.start);
    }
    define(e, symbol, value.text);
    release_since(e, mark);
    if (is_owner) {
        own_variable(e, symbol);
    }
    learn(e, symbol, value.bounds);
    if (value.lengths) {
        binding_of(e, symbol)->lengths = value.lengths;
    }
}

void define_array(Emitter *e, const Node *node, Shape shape, bool will_be_filled) {
    const Symbol *symbol = node->variable.symbol;
    Binding *binding = binding_of(e, symbol);
    binding->lengths = length_bounds(e, shape);
    const bool is_on_stack = !symbol->is_global && reserve_on_stack(e, symbol->type);
    const char *items = is_on_stack
                            ? items_on_stack(e, symbol->type, binding->name, will_be_filled)
                            : allocation(e, symbol->type, shape, will_be_filled, node->anchor);
    define(e, symbol, array_initializer(e, items, shape));
    if (!is_on_stack) {
        own_variable(e, symbol);
    }
}

static bool is_complete(Shape shape) {
    for (uint32_t i = 0; i < shape.rank; i++) {
        if (!shape.lengths[i].text) {
            return false;
        }
    }
    return true;
}

void assign_initializer(Emitter *e, const Node *node) {
    const Symbol *symbol = node->variable.symbol;
    const uint32_t mark = resource_mark(e);
    const Value variable = value_of(e, symbol);
    if (symbol->type->kind == TYPE_ARRAY) {
        assign_array(e, (Place){.whole = variable, .type = symbol->type}, symbol,
                     node->variable.initializer);
    } else {
        const Value value = emit_value(e, node->variable.initializer);
        store(e, variable, value);
        learn(e, symbol, value.bounds);
    }
    release_since(e, mark);
}

// True if the expression makes no memory of its own that a variable could take over.
static bool is_best_filled(const Emitter *e, const Node *node) {
    return node->kind == NODE_ARRAY || needs_target(node) ||
           (node->kind == NODE_CALL && fills_result(e, node->call.symbol));
}

void initialize_array(Emitter *e, const Node *node) {
    const Symbol *symbol = node->variable.symbol;
    Node *initializer = node->variable.initializer;
    const Shape shape = emit_shape(e, node->variable.written_type);
    const bool may_be_seen = effects_on(e->effects, symbol)->is_named_in_own_initializer ||
                             (symbol->is_global && e->effects->has_late_globals);
    if (!initializer) {
        define_array(e, node, shape, false);
    } else if (may_be_seen && is_complete(shape)) {
        define_array(e, node, shape, false);
        assign_initializer(e, node);
    } else if (is_complete(shape) && is_best_filled(e, initializer)) {
        define_array(e, node, shape, fills_whole(e));
        fill(e, value_of(e, symbol), initializer);
    } else {
        define_from_value(e, node, shape);
    }
}

void emit_declaration(Emitter *e, Node *node) {
    const Symbol *symbol = node->variable.symbol;
    const Node *initializer = node->variable.initializer;
    mark_source(e, node->span.start);
    bind_name(e, symbol);
    if (symbol->tracks_assignment) {
        define_variable(e, "bool", binding_of(e, symbol)->assigned_flag, "false");
    }
    if (symbol->type->kind == TYPE_ARRAY) {
        initialize_array(e, node);
    } else if (initializer) {
        define_from_value(e, node, (Shape){0});
    } else {
        define(e, symbol, c_zero(e, symbol->type));
        learn(e, symbol, between(0, 0));
        if (holds_memory(symbol->type)) {
            own_variable(e, symbol);
        }
    }
    if (initializer) {
        note_assigned(e, symbol);
    }
}
