// The program's variables.
#include "codegen/builder/builder.h"

const char *bind_name(Builder *b, const Symbol *symbol) {
    const bool is_file_scope = symbol->is_global || symbol_is_routine(symbol);
    Binding *binding = binding_of(b, symbol);
    *binding =
        (Binding){.name = identifiers_claim(b->c->identifiers, symbol->name->text, is_file_scope)};
    reset_facts(b->facts, symbol);
    if (symbol->type->kind == TYPE_ARRAY && !symbol_is_routine(symbol) &&
        !effects_on(b->effects, symbol)->is_rebound) {
        known_of(b->facts, symbol)->lengths =
            length_bounds(b, shape_of(b, atom(b, symbol->type, binding->name)));
    }
    if (symbol->tracks_assignment) {
        const char *flag = c_text(b->c, "%s_is_assigned", symbol->name->text);
        binding->assigned_flag = identifiers_claim(b->c->identifiers, flag, is_file_scope);
    }
    b->c->variable_count += 1 + type_rank(symbol->type);
    return binding->name;
}

CExpr variable_value(Builder *b, const Symbol *symbol) {
    const Binding *binding = binding_of(b, symbol);
    const bool is_indirect = is_pointer(b->effects, symbol);
    return (CExpr){
        .text = is_indirect ? c_text(b->c, "*%s", binding->name) : binding->name,
        .type = symbol->type,
        .bounds = variable_bounds(b->facts, symbol),
        .lengths = known_of(b->facts, symbol)->lengths,
        .reads = aliases_of(b->effects, symbol),
        .owner = binding->owner,
        .precedence = is_indirect ? PRECEDENCE_UNARY : PRECEDENCE_PRIMARY,
    };
}

// Some routine may be borrowing a global, so a global records no owner, and is never moved.
void own_variable(Builder *b, const Symbol *symbol) {
    Resource *owner = own(b, variable_value(b, symbol), false).owner;
    binding_of(b, symbol)->owner = symbol->is_global ? NULL : owner;
}

void assume(Builder *b, bool *flag) {
    *flag = true;
    g_ptr_array_add(b->assumptions, flag);
}

void note_assigned(Builder *b, const Symbol *variable) {
    Binding *binding = binding_of(b, variable);
    if (variable->tracks_assignment && !binding->is_known_assigned) {
        emit_line(b->c, "%s = true;", binding->assigned_flag);
        assume(b, &binding->is_known_assigned);
    }
}
