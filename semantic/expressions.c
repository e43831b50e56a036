// Expressions: the dispatch on their kind, names, and the forms that hand a wanted type down.
#include "semantic/checker.h"

// As in C, a name is in scope inside its own initializer, where it has no value yet.
static void check_self_reference(Checker *checker, Node *node) {
    Symbol *symbol = node->reference.symbol;
    const char *name = symbol->name->text;
    const bool starts_as_zero = !checker->language->needs_initialization &&
                                symbol->kind == SYMBOL_VARIABLE && symbol->type->kind != TYPE_ARRAY;
    if (starts_as_zero) {
        report(checker->diagnostics, CODE_ZERO_IN_OWN_INITIALIZER, node->span,
               "this is the '%s' being declared, which still has its default value", name);
        unwrap(node, new_zero(checker->unit, node->span, symbol->type->kind));
    } else if (!symbol->is_doubted) {
        symbol->is_doubted = true;
        report(checker->diagnostics, CODE_OWN_INITIALIZER, node->span,
               "this is the '%s' being declared, which has no value yet", name);
    } else {
        return;
    }
    if (symbol->shadowed && symbol->shadowed->declaration) {
        report_note(checker->diagnostics, node_name_span(symbol->shadowed->declaration),
                    "it hides this '%s'; rename one of them", name);
    }
}

const Type *check_name(Checker *checker, Node *node, bool reads_value) {
    Symbol *symbol = resolve(checker, node, node->reference.name);
    if (!symbol) {
        return error_type();
    }
    node->reference.symbol = symbol;
    if (is_error(symbol->type)) {
        return symbol->type;
    }
    if (symbol_is_routine(symbol)) {
        report(checker->diagnostics, CODE_ROUTINE_AS_VALUE, node->span,
               "'%s' is a routine, not a variable; to call it, write '%s(...)'", symbol->name->text,
               symbol->name->text);
        note_declaration(checker, symbol);
        return error_type();
    }
    if (symbol->is_being_initialized && reads_value) {
        check_self_reference(checker, node);
    }
    return symbol->type;
}

// True for `leia()` and for what is made of it alone: only its context can give it a type.
static bool takes_wanted_type(const Checker *checker, const Node *node) {
    switch (node->kind) {
    case NODE_CALL: {
        const Symbol *symbol = symtab_lookup(checker->table, node->call.name);
        return symbol && symbol->kind == SYMBOL_BUILTIN && symbol->builtin == BUILTIN_INPUT;
    }
    case NODE_UNARY:
        return node->unary.op == OP_NEGATE && takes_wanted_type(checker, node->unary.operand);
    case NODE_BINARY:
        return IS_ARITHMETIC(node->binary.op) && node->binary.op != OP_REMAINDER &&
               takes_wanted_type(checker, node->binary.right) &&
               takes_wanted_type(checker, node->binary.left);
    case NODE_CONDITIONAL:
        return takes_wanted_type(checker, node->choice.then) &&
               takes_wanted_type(checker, node->choice.otherwise);
    case NODE_LET:
        return takes_wanted_type(checker, node->let.value);
    default:
        return false;
    }
}

void check_pair(Checker *checker, Node *left, Node *right, Wanted fallback) {
    const bool right_leads = takes_wanted_type(checker, left) && !takes_wanted_type(checker, right);
    const Type *lead = check_expression(checker, right_leads ? right : left, fallback);
    check_expression(checker, right_leads ? left : right, (Wanted){.type = lead});
}

// Keeps the lengths that both types agree on.
static const Type *common_type(Arena *arena, const Type *a, const Type *b) {
    if (a->kind != TYPE_ARRAY) {
        return a;
    }
    return array_type(arena, common_type(arena, a->element, b->element),
                      a->length == b->length ? a->length : LENGTH_UNKNOWN);
}

static const Type *check_conditional(Checker *checker, Node *node, Wanted wanted) {
    Node *then = node->choice.then;
    Node *otherwise = node->choice.otherwise;
    expect_simple(checker, node->choice.condition, TYPE_BOOLEAN, ROLE_CONDITION);
    if (wanted.type) {
        check_expression(checker, then, wanted);
        check_expression(checker, otherwise, wanted);
    } else {
        check_pair(checker, then, otherwise, ANY_VALUE);
    }
    if (is_error(then->type) || is_error(otherwise->type)) {
        return error_type();
    }
    widen_pair(checker, then, otherwise);
    if (!same_shape(then->type, otherwise->type)) {
        report(checker->diagnostics, CODE_BRANCH_MISMATCH, otherwise->span,
               "both branches must have one type, but this one has type %s",
               type_text(checker, otherwise->type));
        report_note(checker->diagnostics, then->span, "the first branch has type %s",
                    type_text(checker, then->type));
        return error_type();
    }
    return common_type(&checker->unit->arena, then->type, otherwise->type);
}

static const Type *check_let(Checker *checker, Node *node, Wanted wanted) {
    const ScopeNumber outer = symtab_open(checker->table, SCOPE_BLOCK, node);
    check_statements(checker, node->let.constants);
    const Type *type = check_expression(checker, node->let.value, wanted);
    symtab_close(checker->table, outer);
    return type;
}

static const Type *type_of(Checker *checker, Node *node, Wanted wanted) {
    switch (node->kind) {
    case NODE_INTEGER:
        return check_integer(checker, node, false);
    case NODE_REAL:
        return check_real(checker, node);
    case NODE_BOOLEAN:
        return simple_type(TYPE_BOOLEAN);
    case NODE_CHARACTER:
        return simple_type(TYPE_CHARACTER);
    case NODE_STRING:
        return simple_type(TYPE_STRING);
    case NODE_NAME:
        return check_name(checker, node, true);
    case NODE_INDEX:
        return check_index(checker, node, true);
    case NODE_CALL:
        return check_call(checker, node, &wanted);
    case NODE_UNARY:
        return check_unary(checker, node, wanted);
    case NODE_BINARY:
        return check_binary(checker, node, wanted);
    case NODE_CONDITIONAL:
        return check_conditional(checker, node, wanted);
    case NODE_LET:
        return check_let(checker, node, wanted);
    case NODE_COMPREHENSION:
        return check_comprehension(checker, node, wanted);
    case NODE_ARRAY:
        return check_array_literal(checker, node, wanted);
    case NODE_CAST:
        return check_cast(checker, node);
    case NODE_FORMAT:
        return check_format(checker, node);
    case NODE_LENGTH:
        return check_length(checker, node);
    case NODE_ASSIGN:
        return check_assignment(checker, node);
    default: // what did not parse
        return error_type();
    }
}

const Type *check_expression(Checker *checker, Node *node, Wanted wanted) {
    node->type = type_of(checker, node, wanted);
    // The type of what the parser guessed is no evidence against the code around it.
    if (G_UNLIKELY(checker->unit->damage->len > 0) &&
        diagnostics_distrusts(checker->diagnostics, node->span)) {
        node->type = error_type();
    }
    return node->type;
}
