// Functions and procedures: headings, signatures, bodies and results.
#include "semantic/checker.h"
#include "semantic/flow.h"

static Span heading_of(const Node *node) {
    const Node *body = node->routine->body;
    // Damage at the very start of the body is not the heading's.
    return (Span){node->span.start, body ? MAX(body->span.start, 1) - 1 : node->span.end};
}

static bool same_heading(const Node *a, const Node *b) {
    const Node *left = a->routine->parameters;
    const Node *right = b->routine->parameters;
    while (left && right && same_shape(left->type, right->type)) {
        left = left->next;
        right = right->next;
    }
    return !left && !right && same_shape(a->type, b->type);
}

// The signature that this routine completes, or the routine that this signature repeats.
static Symbol *find_counterpart(const Checker *checker, const Routine *routine) {
    Symbol *earlier = symtab_lookup_here(checker->table, routine->name);
    const bool is_counterpart = earlier && symbol_is_routine(earlier) &&
                                (!routine->body || !earlier->declaration->routine->body);
    return is_counterpart ? earlier : NULL;
}

static void match_counterpart(Checker *checker, Node *node, Symbol *symbol) {
    if (!is_error(symbol->type) && !same_heading(symbol->declaration, node)) {
        report(checker->diagnostics, CODE_SIGNATURE_MISMATCH, node_name_span(node),
               "this heading of '%s' differs from the earlier one in its parameters or result",
               symbol->name->text);
        note_declaration(checker, symbol);
        symbol->type = error_type();
    }
    if (node->routine->body) {
        symbol->declaration = node;
    }
}

static void check_parameters(Checker *checker, Node *parameters) {
    const Language *language = checker->language;
    FOR_EACH_NODE (node, parameters) {
        const Type *type = written_shape(checker, node->variable.written_type);
        const Passing passing =
            type->kind == TYPE_ARRAY ? language->array_passing : language->scalar_passing;
        declare_variable(checker, node, type)->is_reference = passing == PASS_BY_REFERENCE;
    }
    // A size may name a later parameter. It only documents: the length is the argument's.
    FOR_EACH_NODE (node, parameters) {
        check_sizes(checker, node->variable.written_type, node->type);
    }
}

// `result = x * 2`, or Pascal's assignment to the function's own name, as the body of a function.
static void drop_result_name(Checker *checker, Node *value) {
    const Routine *routine = checker->routine->routine;
    if (!routine->body_is_expression || value->kind != NODE_BINARY ||
        value->binary.op != OP_EQUAL || value->is_parenthesized ||
        value->binary.left->kind != NODE_NAME || checker->routine->type->kind == TYPE_BOOLEAN ||
        is_error(checker->routine->type)) {
        return;
    }
    const Name *name = value->binary.left->reference.name;
    const Symbol *symbol = symtab_lookup(checker->table, name);
    const Span naming = {value->span.start, value->anchor + 1};
    report(checker->diagnostics, CODE_TYPE_MISMATCH, naming,
           "'=' compares, and assigns nothing; a function's result is just its expression: remove "
           "'%s ='",
           name->text);
    if ((!symbol || symbol == routine->symbol) && !checker->unit->is_rearranged) {
        report_fix(checker->diagnostics, (Span){naming.start, value->binary.right->span.start}, "");
    }
    unwrap(value, value->binary.right);
}

static void check_result(Checker *checker, Node *value) {
    const Routine *routine = checker->routine->routine;
    drop_result_name(checker, value);
    const Wanted wanted = {checker->routine->type,
                           routine->result && !has_open_size(routine->result)};
    expect(checker, value, wanted, ROLE_RESULT, routine->symbol);
}

void check_return(Checker *checker, Node *node) {
    const Type *result = checker->routine->type;
    const char *name = checker->routine->routine->name->text;
    checker->last_return = node->span.start;
    if (node->operand && result->kind == TYPE_VOID) {
        check_expression(checker, node->operand, AFTER_ERROR);
        report(checker->diagnostics, CODE_UNWANTED_RESULT, node->operand->span,
               "'%s' has no result, so it cannot return a value", name);
        note_declaration(checker, checker->routine->routine->symbol);
    } else if (node->operand) {
        check_result(checker, node->operand);
    } else if (result->kind != TYPE_VOID && !is_error(result)) {
        report(checker->diagnostics, CODE_MISSING_RESULT, node->span,
               "'%s' must return a value of type %s", name, type_text(checker, result));
    }
}

// The outermost block shares the scope of the parameters.
static void check_body(Checker *checker, const Routine *routine) {
    Node *body = routine->body;
    if (body->kind == NODE_BLOCK) {
        check_statements(checker, body->list);
    } else if (body->kind == NODE_LET) {
        check_statements(checker, body->let.constants);
        check_result(checker, body->let.value);
        body->type = body->let.value->type;
    } else if (routine->body_is_expression) {
        check_result(checker, body);
    } else {
        check_statement(checker, body);
    }
}

static void warn_of_unused_locals(Checker *checker, uint32_t first_local) {
    for (guint id = first_local; id < checker->table->symbols->len; id++) {
        const Symbol *symbol = g_ptr_array_index(checker->table->symbols, id);
        if (!symbol->is_used && symbol->kind != SYMBOL_PARAMETER && symbol->name->text[0] != '_') {
            report(checker->diagnostics, CODE_UNUSED_LOCAL, node_name_span(symbol->declaration),
                   "'%s' is declared but never used", symbol->name->text);
        }
    }
}

static void check_definition(Checker *checker, Node *node) {
    const uint32_t errors_before = checker->diagnostics->error_count;
    const uint32_t first_local = checker->table->symbols->len;
    check_body(checker, node->routine);
    if (diagnostics_distrusts(checker->diagnostics, node->span)) {
        return;
    }
    // After an error, these warnings would most likely be caused by it.
    if (checker->diagnostics->error_count == errors_before) {
        warn_of_unused_locals(checker, first_local);
        warn_of_lost_writes(checker->unit, node);
    }
    if (!is_entry_routine(checker->language, node->routine)) {
        check_ends_in_return(checker->unit, node);
    }
}

void check_routine(Checker *checker, Node *node) {
    Routine *routine = node->routine;
    node->type = routine->result ? written_shape(checker, routine->result) : simple_type(TYPE_VOID);
    if (diagnostics_distrusts(checker->diagnostics, heading_of(node))) {
        node->type = error_type();
    }
    Symbol *counterpart = find_counterpart(checker, routine);
    routine->symbol = counterpart ? counterpart : declare(checker, node, node->type);

    const bool had_lost_name = checker->has_lost_name;
    const ScopeNumber outer = symtab_open(checker->table, SCOPE_ROUTINE, node);
    checker->routine = node;
    if (g_hash_table_size(checker->undeclared) > 0) {
        g_hash_table_remove_all(checker->undeclared);
    }

    check_parameters(checker, routine->parameters);
    if (routine->result) {
        node->type = check_sizes(checker, routine->result, node->type);
    }
    if (counterpart) {
        match_counterpart(checker, node, counterpart);
    }
    if (!is_error(routine->symbol->type)) {
        routine->symbol->type = node->type;
    }
    if (routine->body) {
        check_definition(checker, node);
    }

    checker->routine = NULL;
    checker->has_lost_name = had_lost_name;
    symtab_close(checker->table, outer);
}
