// Places, which are variables and their elements, and assignment to them.
#include "semantic/checker.h"

bool is_mutable_place(Node *node) {
    const Symbol *symbol = root_symbol(node);
    return symbol && (symbol->kind == SYMBOL_VARIABLE || symbol->kind == SYMBOL_PARAMETER);
}

const Type *check_place(Checker *checker, Node *node) {
    const Type *type = check_expression(checker, node, ANY_VALUE);
    if (is_error(type) || is_mutable_place(node)) {
        return type;
    }
    const Symbol *constant = root_symbol(node);
    if (constant) {
        report(checker->diagnostics, CODE_CONSTANT_CHANGED, node->span,
               "'%s' is a constant, so it cannot change", constant->name->text);
        note_declaration(checker, constant);
    } else {
        report(checker->diagnostics, CODE_NOT_A_PLACE, node->span,
               "only a variable or an array element can receive a value");
    }
    return node->type = error_type();
}

void mark_written(Checker *checker, Node *place) {
    if (!is_mutable_place(place)) {
        return;
    }
    Symbol *symbol = root_symbol(place);
    if (!symbol->is_written && starts_unassigned(symbol)) {
        symtab_note_first_assignment(checker->table, symbol, place->span);
    }
    symbol->is_written = true;
    symbol->last_write = place->span.start;
    if (symbol_is_shared(symbol)) {
        checker->last_shared_write = place->span.start;
    }
    if (symbol->is_reference) {
        checker->last_reference_write = place->span.start;
    }
}

// `a += b` becomes `a = a + b`, without evaluating an index twice.
static void expand_compound(Checker *checker, Node *node) {
    Node *target = node->assign.target;
    Node *old_value = new_held(checker->unit, target->span, target->type);
    if (target->kind == NODE_NAME) {
        *old_value = *target;
    }
    check_expression(checker, node->assign.value, ANY_VALUE);
    Node *value = new_binary(checker->unit, node->span, old_value, node->assign.op,
                             span_at(node->anchor), node->assign.value);
    value->type = apply_binary(checker, value);
    node->assign.value = value;
    node->assign.op = OP_NONE;
}

const Type *check_assignment(Checker *checker, Node *node) {
    Node *target = node->assign.target;
    const Type *type = check_place(checker, target);
    if (node->assign.op == OP_NONE) {
        check_expression(checker, node->assign.value, (Wanted){type, true});
    } else {
        expand_compound(checker, node);
    }
    const Role role = target->kind == NODE_NAME ? ROLE_ASSIGNED : ROLE_ELEMENT;
    require(checker, node->assign.value, type, role, root_symbol(target));
    mark_written(checker, target);
    return type;
}
