// Operators, comparisons and conversions. A check is left out where it cannot fail.
#include "codegen/builder/builder.h"

enum {
    LARGEST_EXACT_FLOAT = 1 << 24
};

typedef struct {
    const char *spelling;
    Precedence precedence;
    const char *on_integers; // the runtime's checked version
    const char *on_reals;
} COperator;

static const COperator operators[OPERATOR_COUNT] = {
    [OP_ADD] = {"+", PRECEDENCE_SUM, "rt_add", "rt_add_reals"},
    [OP_SUBTRACT] = {"-", PRECEDENCE_SUM, "rt_subtract", "rt_subtract_reals"},
    [OP_MULTIPLY] = {"*", PRECEDENCE_PRODUCT, "rt_multiply", "rt_multiply_reals"},
    [OP_DIVIDE] = {"/", PRECEDENCE_PRODUCT, "rt_divide", "rt_divide_reals"},
    [OP_WHOLE_DIVIDE] = {"/", PRECEDENCE_PRODUCT, "rt_divide", NULL},
    [OP_REMAINDER] = {"%", PRECEDENCE_PRODUCT, "rt_remainder", NULL},
    [OP_POWER] = {NULL, PRECEDENCE_PRIMARY, "rt_power", "rt_real_power"},
    [OP_EQUAL] = {"==", PRECEDENCE_COMPARISON, NULL, NULL},
    [OP_NOT_EQUAL] = {"!=", PRECEDENCE_COMPARISON, NULL, NULL},
    [OP_LESS] = {"<", PRECEDENCE_COMPARISON, NULL, NULL},
    [OP_LESS_OR_EQUAL] = {"<=", PRECEDENCE_COMPARISON, NULL, NULL},
    [OP_GREATER] = {">", PRECEDENCE_COMPARISON, NULL, NULL},
    [OP_GREATER_OR_EQUAL] = {">=", PRECEDENCE_COMPARISON, NULL, NULL},
};

static CExpr cast(Builder *b, const Type *type, CExpr value) {
    const char *text = c_text(b->c, "(%s)%s", c_type(b, type), enclose(b, value, PRECEDENCE_UNARY));
    return derive(b, type, PRECEDENCE_UNARY, text, &value, NULL);
}

// C would work out 100000 * 100000 as an `int`.
static CExpr widen_for(Builder *b, Bounds result, CExpr value) {
    const bool is_too_narrow =
        value.may_be_narrow && !is_within(result, between(INT32_MIN, INT32_MAX));
    return is_too_narrow ? cast(b, value.type, value) : value;
}

static CExpr infix(Builder *b, Operator op, CExpr left, CExpr right) {
    const Precedence precedence = operators[op].precedence;
    Precedence left_needs = precedence;
    if (IS_COMPARISON(op)) {
        // C compilers warn of `a < b == c` and of `!a == b`.
        left_needs = left.type->kind == TYPE_BOOLEAN ? PRECEDENCE_PRIMARY : PRECEDENCE_SUM;
    }
    const char *both = c_text(b->c, "%s %s %s", enclose(b, left, left_needs),
                              operators[op].spelling, enclose(b, right, precedence + 1));
    const Type *type = IS_COMPARISON(op) ? simple_type(TYPE_BOOLEAN) : left.type;
    return derive(b, type, precedence, both, &left, &right);
}

static CExpr integer_infix(Builder *b, Operator op, CExpr left, CExpr right, Bounds bounds) {
    if (right.may_be_narrow) {
        left = widen_for(b, bounds, left);
    }
    CExpr result = infix(b, op, left, right);
    result.bounds = bounds;
    result.may_be_narrow = left.may_be_narrow && right.may_be_narrow;
    return result;
}

CExpr plain_operation(Builder *b, Operator op, CExpr left, CExpr right) {
    Bounds bounds;
    bounds_operate(op, left.bounds, right.bounds, b->facts->limits, &bounds);
    return integer_infix(b, op, left, right, bounds);
}

static bool can_only_overflow(Operator op) {
    return op == OP_ADD || op == OP_SUBTRACT || op == OP_MULTIPLY;
}

static CExpr integer_operation(Builder *b, Operator op, CExpr left, CExpr right, uint32_t offset) {
    Bounds bounds;
    const bool always_succeeds =
        bounds_operate(op, left.bounds, right.bounds, b->facts->limits, &bounds);
    if (always_succeeds || (can_only_overflow(op) && b->omits_checks)) {
        return integer_infix(b, op, left, right, bounds);
    }
    // rt_add_natural pays only where the C compiler learns a sign or a fixed step from it.
    const bool adds_natural = op == OP_ADD && right.bounds.low >= 0 &&
                              (left.bounds.low >= 0 || right.bounds.low == right.bounds.high);
    const char *check = adds_natural ? "rt_add_natural" : operators[op].on_integers;
    CExpr result = checked_pair(b, check, left, right, offset);
    result.bounds = bounds;
    return result;
}

CExpr arithmetic(Builder *b, Operator op, CExpr left, CExpr right, uint32_t offset) {
    if (left.type->kind == TYPE_INTEGER) {
        return integer_operation(b, op, left, right, offset);
    }
    if (can_only_overflow(op)) { // overflow is not an error for reals
        const char *call =
            c_text(b->c, "%s(%s, %s)", operators[op].on_reals, left.text, right.text);
        return derive(b, left.type, PRECEDENCE_PRIMARY, call, &left, &right);
    }
    return checked_pair(b, operators[op].on_reals, left, right, offset);
}

CExpr comparison(Builder *b, Operator op, CExpr left, CExpr right) {
    if (left.type->kind == TYPE_STRING) {
        const char *order = c_text(b->c, "rt_compare(%s, %s)", left.text, right.text);
        left = derive(b, simple_type(TYPE_INTEGER), PRECEDENCE_PRIMARY, order, &left, &right);
        right = integer_value(b, 0);
    }
    return infix(b, op, left, right);
}

CExpr negative(Builder *b, CExpr value, uint32_t offset) {
    Bounds bounds = value.bounds;
    if (value.type->kind == TYPE_INTEGER) {
        if (!bounds_operate(OP_SUBTRACT, between(0, 0), value.bounds, b->facts->limits, &bounds) &&
            !b->omits_checks) {
            return checked(b, value.type, "rt_negate", value, offset);
        }
        value = widen_for(b, bounds, value);
    }
    const char *negated = c_text(b->c, "-%s", enclose(b, value, PRECEDENCE_PRIMARY));
    CExpr result = derive(b, value.type, PRECEDENCE_UNARY, negated, &value, NULL);
    result.bounds = bounds;
    result.may_be_narrow = value.may_be_narrow;
    return result;
}

CExpr converted(Builder *b, const Type *type, CExpr value, uint32_t offset) {
    if (type->kind == TYPE_INTEGER && value.type->kind == TYPE_REAL) {
        return checked(b, type, "rt_truncate", value, offset);
    }
    if (type->kind == TYPE_REAL && value.may_be_narrow && value.depth == 0 &&
        is_within(value.bounds, between(0, LARGEST_EXACT_FLOAT))) {
        return atom(b, type,
                    real_literal(&b->c->arena, (double)value.bounds.low, b->language->real_bits));
    }
    const Bounds ascii = between(0, 127);
    if (type->kind == TYPE_CHARACTER && !is_within(value.bounds, ascii)) {
        return checked(b, type, "rt_int_to_char", value, offset);
    }
    CExpr result = cast(b, type, value);
    if (value.type->kind == TYPE_CHARACTER) {
        result.bounds = ascii;
    }
    return result;
}

CExpr negation(Builder *b, CExpr condition) {
    const char *negated = c_text(b->c, "!%s", enclose(b, condition, PRECEDENCE_UNARY));
    return derive(b, condition.type, PRECEDENCE_UNARY, negated, &condition, NULL);
}

Condition opposite(Builder *b, Condition condition) {
    return (Condition){negation(b, condition.value), condition.test, !condition.is_negated};
}
