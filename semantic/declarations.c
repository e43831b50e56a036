// Variables, constants and the types written for them.
#include "semantic/checker.h"
#include "semantic/fold.h"

#include <math.h>

const Type *written_shape(Checker *checker, const Node *written) {
    if (diagnostics_distrusts(checker->diagnostics, written->span)) {
        return error_type();
    }
    const Node *size = written->written_type.sizes;
    if (size && size->kind == NODE_REAL && size->real != floor(size->real) &&
        explain_joined_indices(checker, size)) {
        return error_type();
    }
    const Type *type = simple_type(written->written_type.base);
    const uint32_t rank = node_count(written->written_type.sizes);
    if (rank > MAX_DIMENSIONS) {
        report(checker->diagnostics, CODE_TOO_MANY_DIMENSIONS, written->span,
               "an array has at most %d dimensions, but this one has %u", MAX_DIMENSIONS, rank);
        return error_type();
    }
    for (uint32_t i = 0; i < rank; i++) {
        type = array_type(&checker->unit->arena, type, LENGTH_UNKNOWN);
    }
    return type;
}

static int64_t check_size(Checker *checker, Node *size) {
    if (size->kind == NODE_OPEN_SIZE) {
        return LENGTH_UNKNOWN;
    }
    expect_simple(checker, size, TYPE_INTEGER, ROLE_SIZE);
    int64_t length = 0;
    if (!fold_integer(checker->language, size, &length)) {
        return LENGTH_UNKNOWN;
    }
    if (length < 1) {
        report(checker->diagnostics, CODE_BAD_CONSTANT_SIZE, size->span,
               "an array needs at least one element, but this size is %lld", (long long)length);
        return LENGTH_UNKNOWN;
    }
    return length;
}

static const Type *with_lengths(Checker *checker, Node *sizes, const Type *shape) {
    if (!sizes) {
        return shape;
    }
    const int64_t length = check_size(checker, sizes);
    const Type *element = with_lengths(checker, sizes->next, shape->element);
    return array_type(&checker->unit->arena, element, length);
}

const Type *check_sizes(Checker *checker, Node *written, const Type *shape) {
    written->type =
        is_error(shape) ? shape : with_lengths(checker, written->written_type.sizes, shape);
    return written->type;
}

Symbol *declare_variable(Checker *checker, Node *node, const Type *type) {
    node->type = type;
    node->variable.symbol = declare(checker, node, type);
    return node->variable.symbol;
}

static void check_initializer(Checker *checker, Node *node) {
    Symbol *symbol = node->variable.symbol;
    Node *initializer = node->variable.initializer;
    const Wanted wanted = {node->type, !has_open_size(node->variable.written_type)};

    symbol->is_being_initialized = true;
    expect(checker, initializer, wanted, ROLE_ASSIGNED, symbol);
    symbol->is_being_initialized = false;
    symtab_note_first_assignment(checker->table, symbol, node_name_span(node));

    if (!wanted.has_size && same_shape(symbol->type, initializer->type)) {
        node->type = symbol->type = initializer->type;
    }
    if (symbol->kind == SYMBOL_CONSTANT && symbol->type->kind == TYPE_INTEGER) {
        symbol->has_value = fold_integer(checker->language, initializer, &symbol->value);
    }
}

void check_variable(Checker *checker, Node *node) {
    Node *written = node->variable.written_type;
    const Type *type = check_sizes(checker, written, written_shape(checker, written));
    const Symbol *symbol = declare_variable(checker, node, type);
    if (node->variable.initializer) {
        check_initializer(checker, node);
    } else if (symbol->kind == SYMBOL_CONSTANT) {
        report(checker->diagnostics, CODE_CONSTANT_WITHOUT_VALUE, node_name_span(node),
               "a constant gets its value where it is declared: write '%s %s ...'",
               symbol->name->text, checker->language->assignment);
    } else if (has_open_size(written)) {
        report(checker->diagnostics, CODE_MISSING_SIZE, node_name_span(node),
               "the array '%s' needs a size between its brackets", symbol->name->text);
    }
}
