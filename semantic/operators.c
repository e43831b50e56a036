// Unary and binary operators, typed by the language's table.
#include "semantic/checker.h"
#include "semantic/fold.h"

#include <string.h>

static const char *spelling_of(const Checker *checker, Operator op) {
    return checker->language->operators[op].spelling;
}

static Span operator_span(const Checker *checker, const Node *node, Operator op) {
    const uint32_t length = (uint32_t)strlen(spelling_of(checker, op));
    return (Span){node->anchor, MIN(node->anchor + length, node->span.end)};
}

// "inteiro, real".
static const char *type_list(const Checker *checker, TypeSet set) {
    g_autoptr(GString) list = g_string_new(NULL);
    for (TypeKind kind = TYPE_INTEGER; kind < TYPE_ARRAY; kind++) {
        const char *name = checker->language->type_names[kind];
        if (name && type_is_in(simple_type(kind), set)) {
            g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", name);
        }
    }
    return arena_copy(&checker->unit->arena, list->str, list->len);
}

// The type that the operator alone asks of its operands, if it takes just one.
static const Type *only_operand_type(const Checker *checker, Operator op) {
    switch (checker->language->operators[op].operands) {
    case TYPES_BOOLEAN:
        return simple_type(TYPE_BOOLEAN);
    case TYPES_INTEGER:
        return simple_type(TYPE_INTEGER);
    default:
        return NULL;
    }
}

// Arithmetic hands down the number that is wanted of its result.
static Wanted wanted_of_operands(const Checker *checker, Operator op, Wanted wanted) {
    const Type *only = only_operand_type(checker, op);
    if (only || !wanted.type || IS_COMPARISON(op)) {
        return (Wanted){.type = only};
    }
    const bool is_handed_down = type_is_in(wanted.type, TYPES_NUMBER) || is_error(wanted.type);
    return (Wanted){.type = is_handed_down ? wanted.type : NULL};
}

static void report_bad_operand(Checker *checker, const Node *node, Operator op,
                               const Node *operand) {
    report(checker->diagnostics, CODE_BAD_OPERAND, operator_span(checker, node, op),
           "'%s' does not apply to type %s, only to %s", spelling_of(checker, op),
           type_text(checker, operand->type),
           type_list(checker, checker->language->operators[op].operands));
    if (operand->kind == NODE_INPUT) {
        report_note(checker->diagnostics, operand->span,
                    "nothing here says which type to read, so it is %s; read into a variable first",
                    type_text(checker, operand->type));
    }
}

static const Type *apply_unary(Checker *checker, Node *node) {
    const Node *operand = node->unary.operand;
    if (is_error(operand->type) ||
        type_is_in(operand->type, checker->language->operators[node->unary.op].operands)) {
        return operand->type;
    }
    report_bad_operand(checker, node, node->unary.op, operand);
    return error_type();
}

const Type *check_unary(Checker *checker, Node *node, Wanted wanted) {
    Node *operand = node->unary.operand;
    // The sign joins the literal, since the most negative integer is too large without it.
    if (node->unary.op == OP_NEGATE && operand->kind == NODE_INTEGER) {
        node->kind = NODE_INTEGER;
        node->integer = operand->integer;
        return check_integer(checker, node, true);
    }
    check_expression(checker, operand, wanted_of_operands(checker, node->unary.op, wanted));
    return apply_unary(checker, node);
}

static bool is_bare(const Node *node, NodeKind kind) {
    return node->kind == kind && !node->is_parenthesized;
}

static bool joins(const ConcatenationRule *rule, const Node *node) {
    const Type *left = node->binary.left->type;
    const Type *right = node->binary.right->type;
    return type_is_in(left, rule->both) && type_is_in(right, rule->both) &&
           (type_is_in(left, rule->either) || type_is_in(right, rule->either));
}

static void note_concatenation(Checker *checker, const Node *node, Span span) {
    const Operator op = checker->language->concatenation.op;
    if (op == OP_NONE) {
        report_note(checker->diagnostics, span,
                    "%s cannot join texts; print one part after the other",
                    checker->language->title);
    } else if (op != OP_ADD) {
        report_note(checker->diagnostics, span, "texts are joined with '%s'",
                    spelling_of(checker, op));
        // In `"a" + x + y`, the last '+' could add or join.
        const char *rest = checker->unit->source->text + node->binary.right->span.end;
        const bool is_clear = node->binary.right->type->kind == TYPE_STRING ||
                              rest[strspn(rest, " +")] == '"' ||
                              !strchr("+-", rest[strspn(rest, " ")]);
        if (is_clear && joins(&checker->language->concatenation, node) &&
            !checker->unit->is_rearranged && checker->unit->source->text[span.start] == '+' &&
            checker->unit->source->text[span.end] != '+') {
            report_fix(checker->diagnostics, span, spelling_of(checker, op));
        }
    }
}

static void report_bad_operands(Checker *checker, const Node *node) {
    const Operator op = node->binary.op;
    const TypeSet allowed = checker->language->operators[op].operands;
    const Node *left = node->binary.left;
    const Node *right = node->binary.right;
    const Span span = operator_span(checker, node, op);

    if (IS_COMPARISON(op) && is_bare(left, NODE_BINARY) && IS_COMPARISON(left->binary.op)) {
        report(checker->diagnostics, CODE_CHAINED_COMPARISON, span,
               "comparisons do not chain; write two and join them with '%s'",
               spelling_of(checker, OP_AND));
    } else if (op == OP_CONCATENATE) {
        report(checker->diagnostics, CODE_BAD_OPERAND, span, "'%s' cannot join types %s and %s",
               spelling_of(checker, op), type_text(checker, left->type),
               type_text(checker, right->type));
    } else if (type_is_in(left->type, allowed) && type_is_in(right->type, allowed)) {
        report(checker->diagnostics, CODE_MIXED_OPERANDS, span,
               "'%s' needs the same type on both sides, but has %s and %s",
               spelling_of(checker, op), type_text(checker, left->type),
               type_text(checker, right->type));
    } else {
        const Node *culprit = type_is_in(left->type, allowed) ? right : left;
        report_bad_operand(checker, node, op, culprit);
        if (op == OP_ADD && type_is_in(culprit->type, TYPES_TEXT) && culprit->kind != NODE_INPUT) {
            note_concatenation(checker, node, span);
        }
    }
}

static void warn_of_zero_divisor(Checker *checker, const Node *node) {
    const Operator op = node->binary.op;
    const Node *divisor = node->binary.right;
    int64_t value = 0;
    if ((op == OP_DIVIDE || op == OP_WHOLE_DIVIDE || op == OP_REMAINDER) &&
        fold_integer(checker->language, divisor, &value) && value == 0) {
        report(checker->diagnostics, CODE_CONSTANT_ZERO_DIVISOR, divisor->span,
               "this divisor is always zero");
    }
}

const Type *apply_binary(Checker *checker, Node *node) {
    Node *left = node->binary.left;
    Node *right = node->binary.right;
    if (is_error(left->type) || is_error(right->type)) {
        return error_type();
    }
    const ConcatenationRule *rule = &checker->language->concatenation;
    if (node->binary.op == rule->op && joins(rule, node)) {
        node->binary.op = OP_CONCATENATE;
        convert(checker, left, TYPE_STRING);
        convert(checker, right, TYPE_STRING);
        return left->type;
    }
    const Operator op = node->binary.op;
    const TypeSet allowed = checker->language->operators[op].operands;
    warn_of_zero_divisor(checker, node);
    if (allowed & TYPES_REAL) {
        widen_pair(checker, left, right);
    }
    if (left->type != right->type || !type_is_in(left->type, allowed)) {
        report_bad_operands(checker, node);
        return error_type();
    }
    return IS_COMPARISON(op) ? simple_type(TYPE_BOOLEAN) : left->type;
}

// In `nao a > b` the negation takes only `a`, which is seldom what was meant.
static const Type *check_negated_comparison(Checker *checker, Node *node) {
    Node *negation = node->binary.left;
    const Wanted boolean = {.type = simple_type(TYPE_BOOLEAN)};
    const Type *type = check_expression(checker, negation->unary.operand, boolean);
    check_expression(checker, node->binary.right, (Wanted){.type = type});
    if (type == boolean.type || is_error(type)) {
        negation->type = type;
        return apply_binary(checker, node);
    }
    const char *word = spelling_of(checker, OP_NOT);
    report(checker->diagnostics, CODE_TIGHT_NEGATION, negation->span,
           "'%s' takes only the value next to it, which has type %s; put the comparison in "
           "parentheses: '%s (...)'",
           word, type_text(checker, type), word);
    if (!checker->unit->is_rearranged) {
        report_fix(checker->diagnostics, span_at(negation->unary.operand->span.start), "(");
        report_fix(checker->diagnostics, span_at(node->binary.right->span.end), ")");
    }
    return negation->type = error_type();
}

static void warn_of_mixed_logic(Checker *checker, const Node *node) {
    const Operator op = node->binary.op;
    const Node *left = node->binary.left;
    if ((op == OP_AND || op == OP_OR) && is_bare(left, NODE_BINARY) &&
        left->binary.op == (op == OP_AND ? OP_OR : OP_AND)) {
        report(checker->diagnostics, CODE_MIXED_LOGIC, operator_span(checker, node, op),
               "'%s' and '%s' have the same precedence and group from the left; add parentheses "
               "to say what you mean",
               spelling_of(checker, OP_AND), spelling_of(checker, OP_OR));
    }
}

const Type *check_binary(Checker *checker, Node *node, Wanted wanted) {
    const Operator op = node->binary.op;
    Node *left = node->binary.left;
    if (IS_COMPARISON(op) && is_bare(left, NODE_UNARY) && left->unary.op == OP_NOT) {
        return check_negated_comparison(checker, node);
    }
    if (checker->language->and_or_share_a_level) {
        warn_of_mixed_logic(checker, node);
    }
    check_pair(checker, left, node->binary.right, wanted_of_operands(checker, op, wanted));
    return apply_binary(checker, node);
}
