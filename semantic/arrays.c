// Indexing, measuring and building arrays.
#include "semantic/checker.h"
#include "semantic/fold.h"

static const Type *check_array_operand(Checker *checker, Node *node, bool reads_value) {
    if (node->kind == NODE_NAME) {
        return node->type = check_name(checker, node, reads_value);
    }
    if (node->kind == NODE_INDEX) {
        return node->type = check_index(checker, node, reads_value);
    }
    return check_expression(checker, node, ANY_VALUE);
}

void report_whole_array(Checker *checker, const Node *node) {
    report(checker->diagnostics, CODE_WHOLE_ARRAY, node->span,
           "a single value is needed here, but this is a whole array; pick an element");
}

static void note_root(Checker *checker, Node *node) {
    const Symbol *root = root_symbol(node);
    if (root) {
        note_declaration(checker, root);
    }
}

const Type *check_index(Checker *checker, Node *node, bool reads_value) {
    Node *position = node->index.position;
    const Type *type = check_array_operand(checker, node->index.array, reads_value);
    if (position->kind == NODE_REAL && (type_rank(type) > 1 || is_error(type)) &&
        explain_joined_indices(checker, position)) {
        return error_type();
    }
    expect_simple(checker, position, TYPE_INTEGER, ROLE_INDEX);
    if (is_error(type)) {
        return type;
    }
    if (type->kind != TYPE_ARRAY) {
        report(checker->diagnostics, CODE_NOT_AN_ARRAY, node->index.array->span,
               "only an array can be indexed, but this has type %s", type_text(checker, type));
        note_root(checker, node);
        return error_type();
    }
    int64_t index = 0;
    if (type->length != LENGTH_UNKNOWN && fold_integer(checker->language, position, &index) &&
        (index < 0 || index >= type->length)) {
        report(checker->diagnostics, CODE_BAD_CONSTANT_INDEX, position->span,
               "index %lld is outside 0..%lld", (long long)index, (long long)type->length - 1);
        note_root(checker, node);
    }
    return type->element;
}

// An array's declaration gives it its lengths before it has a value; a string's does not.
static bool has_declared_length(const Checker *checker, Node *place) {
    const Node *root = place_root(place);
    const Symbol *symbol = root ? symtab_lookup(checker->table, root->reference.name) : NULL;
    if (!symbol || !symbol->is_being_initialized ||
        has_open_size(symbol->declaration->variable.written_type)) {
        return false;
    }
    uint32_t index_count = 0;
    for (; place != root; place = place->index.array) {
        index_count++;
    }
    return index_count < type_rank(symbol->type);
}

const Type *check_length(Checker *checker, Node *node) {
    const bool measures_strings = checker->language->measures_strings;
    const bool reads_value = !has_declared_length(checker, node->operand);
    const Type *type = check_array_operand(checker, node->operand, reads_value);
    if (is_error(type)) {
        return type;
    }
    if (type->kind != TYPE_ARRAY && !(type->kind == TYPE_STRING && measures_strings)) {
        report(checker->diagnostics, CODE_NOT_AN_ARRAY, node->operand->span,
               "a value of type %s has no length to measure", type_text(checker, type));
        return error_type();
    }
    return simple_type(TYPE_INTEGER);
}

// The type that the comprehension takes from its target.
static const Type *comprehension_type(Checker *checker, const Node *node, Wanted wanted) {
    if (wanted.type && is_error(wanted.type)) {
        return wanted.type;
    }
    if (wanted.type && wanted.type->kind != TYPE_ARRAY && wanted.has_size) {
        report(checker->diagnostics, CODE_TYPE_MISMATCH, node->span,
               "a comprehension makes an array, but a value of type %s is needed here",
               type_text(checker, wanted.type));
        return error_type();
    }
    if (!wanted.has_size) {
        report(checker->diagnostics, CODE_UNSIZED_COMPREHENSION, node->span,
               "a comprehension takes its size from where it is stored; declare an array with "
               "it first, and use that here");
        return error_type();
    }
    return wanted.type;
}

const Type *check_comprehension(Checker *checker, Node *node, Wanted wanted) {
    const Type *type = comprehension_type(checker, node, wanted);
    const ScopeNumber outer = symtab_open(checker->table, SCOPE_COMPREHENSION, node);
    Symbol *index = declare_variable(checker, node->comprehension.index, simple_type(TYPE_INTEGER));
    index->is_used = true; // `[i | 0]` needs a name all the same
    const Wanted element = {is_error(type) ? type : type->element, true};
    expect(checker, node->comprehension.element, element, ROLE_ELEMENT, NULL);
    symtab_close(checker->table, outer);
    return type;
}

// With no target to say, the first element's type, or real if integers and reals are mixed.
static const Type *infer_element_type(Checker *checker, Node *elements) {
    const Type *type = elements->type;
    FOR_EACH_NODE (element, elements) {
        if (type->kind == TYPE_INTEGER && element->type->kind == TYPE_REAL) {
            type = element->type;
        }
    }
    if (type->kind == TYPE_ARRAY) {
        report_whole_array(checker, elements);
        return error_type();
    }
    return type;
}

const Type *check_array_literal(Checker *checker, Node *node, Wanted wanted) {
    const bool has_target = wanted.type && wanted.type->kind == TYPE_ARRAY;
    const bool is_padded = has_target && wanted.has_size && checker->language->pads_array_literals;
    if (!node->list && !is_padded) {
        report(checker->diagnostics, CODE_EMPTY_ARRAY, node->span,
               "an array needs at least one element");
        return error_type();
    }
    FOR_EACH_NODE (element, node->list) {
        check_expression(checker, element, ANY_VALUE);
    }
    const Type *type = has_target ? wanted.type->element : infer_element_type(checker, node->list);
    FOR_EACH_NODE (element, node->list) {
        require(checker, element, type, ROLE_ELEMENT, NULL);
    }
    if (is_error(type)) {
        return type;
    }
    const int64_t count = node_count(node->list);
    if (is_padded && (wanted.type->length == LENGTH_UNKNOWN || count <= wanted.type->length)) {
        return wanted.type;
    }
    return array_type(&checker->unit->arena, type, count);
}
