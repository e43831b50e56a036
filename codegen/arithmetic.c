// Operators on numbers, comparisons and conversions. A check is left out where it cannot fail.
#include "codegen/emitter.h"
#include "codegen/literals.h"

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

static Value cast(Emitter *e, const Type *type, Value value) {
    const char *converted =
        c_text(e, "(%s)%s", c_type(e, type), enclose(e, value, PRECEDENCE_UNARY));
    return derive(e, type, PRECEDENCE_UNARY, converted, &value, NULL);
}

// C would work out 100000 * 100000 as an `int`.
static Value widen_for(Emitter *e, Bounds result, Value value) {
    const bool is_too_narrow =
        value.may_be_narrow && !is_within(result, between(INT32_MIN, INT32_MAX));
    return is_too_narrow ? cast(e, value.type, value) : value;
}

static Value infix(Emitter *e, Operator op, Value left, Value right) {
    const Precedence precedence = operators[op].precedence;
    Precedence left_needs = precedence;
    if (IS_COMPARISON(op)) {
        // Compilers frown on `a < b == c` and on `!a == b`.
        left_needs = left.type->kind == TYPE_BOOLEAN ? PRECEDENCE_PRIMARY : PRECEDENCE_SUM;
    }
    const char *both = c_text(e, "%s %s %s", enclose(e, left, left_needs), operators[op].spelling,
                              enclose(e, right, precedence + 1));
    const Type *type = IS_COMPARISON(op) ? simple_type(TYPE_BOOLEAN) : left.type;
    return derive(e, type, precedence, both, &left, &right);
}

static Value integer_infix(Emitter *e, Operator op, Value left, Value right, Bounds bounds) {
    if (right.may_be_narrow) {
        left = widen_for(e, bounds, left);
    }
    Value result = infix(e, op, left, right);
    result.bounds = bounds;
    result.may_be_narrow = left.may_be_narrow && right.may_be_narrow;
    return result;
}

Value plain_operation(Emitter *e, Operator op, Value left, Value right) {
    if (IS_COMPARISON(op)) {
        return infix(e, op, left, right);
    }
    Bounds bounds;
    bounds_operate(op, left.bounds, right.bounds, integer_limits(e), &bounds);
    return integer_infix(e, op, left, right, bounds);
}

static bool can_only_overflow(Operator op) {
    return op == OP_ADD || op == OP_SUBTRACT || op == OP_MULTIPLY;
}

static Value integer_operation(Emitter *e, const Node *node, Value left, Value right) {
    const Operator op = node->binary.op;
    Bounds bounds;
    const bool always_succeeds =
        bounds_operate(op, left.bounds, right.bounds, integer_limits(e), &bounds);
    if (always_succeeds || (can_only_overflow(op) && e->options.omits_checks)) {
        return integer_infix(e, op, left, right, bounds);
    }
    Value result = checked_pair(e, operators[op].on_integers, left, right, node->anchor);
    result.bounds = bounds;
    return result;
}

Value emit_arithmetic(Emitter *e, Node *node) {
    const Operator op = node->binary.op;
    Value left = emit_value(e, node->binary.left);
    const Value right = emit_after(e, &left, node->binary.right);
    if (node->type->kind == TYPE_INTEGER) {
        return integer_operation(e, node, left, right);
    }
    if (can_only_overflow(op)) { // which for reals is no error
        const char *call = c_text(e, "%s(%s, %s)", operators[op].on_reals, left.text, right.text);
        return derive(e, node->type, PRECEDENCE_PRIMARY, call, &left, &right);
    }
    return checked_pair(e, operators[op].on_reals, left, right, node->anchor);
}

Value emit_negate(Emitter *e, Node *node) {
    Value value = emit_value(e, node->unary.operand);
    Bounds bounds = value.bounds;
    if (node->type->kind == TYPE_INTEGER) {
        if (!bounds_operate(OP_SUBTRACT, between(0, 0), value.bounds, integer_limits(e), &bounds) &&
            !e->options.omits_checks) {
            return checked(e, node->type, "rt_negate", value, node->anchor);
        }
        value = widen_for(e, bounds, value);
    }
    const char *negated = c_text(e, "-%s", enclose(e, value, PRECEDENCE_PRIMARY));
    Value result = derive(e, node->type, PRECEDENCE_UNARY, negated, &value, NULL);
    result.bounds = bounds;
    result.may_be_narrow = value.may_be_narrow;
    return result;
}

// True if C may see that its type holds fewer values than the other side's.
static bool is_narrow(const Node *node, Value value) {
    return value.type->kind == TYPE_BOOLEAN || (value.may_be_narrow && value.depth > 0) ||
           (node->kind == NODE_CONVERT && value.type->kind != TYPE_REAL);
}

Value emit_comparison(Emitter *e, Node *node) {
    Value left = emit_value(e, node->binary.left);
    Value right = emit_after(e, &left, node->binary.right);
    if (left.type->kind == TYPE_STRING) {
        const char *order = c_text(e, "rt_compare(%s, %s)", left.text, right.text);
        left = derive(e, simple_type(TYPE_INTEGER), PRECEDENCE_PRIMARY, order, &left, &right);
        right = integer_value(e, 0);
    }
    e->oddities[ODDITY_COMPARISON] = true;
    e->oddities[ODDITY_NARROW_COMPARISON] |=
        is_narrow(node->binary.left, left) || is_narrow(node->binary.right, right);
    return infix(e, node->binary.op, left, right);
}

Value emit_number_conversion(Emitter *e, Node *node) {
    const Value value = emit_value(e, node->operand);
    if (node->type->kind == TYPE_INTEGER && value.type->kind == TYPE_REAL) {
        return checked(e, node->type, "rt_truncate", value, node->anchor);
    }
    if (node->type->kind == TYPE_REAL && node->operand->kind == NODE_INTEGER &&
        is_within(value.bounds, between(0, LARGEST_EXACT_FLOAT))) {
        return atom(e, node->type,
                    real_literal(&e->arena, (double)value.bounds.low, e->language->real_bits));
    }
    const Bounds ascii = between(0, 127);
    if (node->type->kind == TYPE_CHARACTER && !is_within(value.bounds, ascii)) {
        return checked(e, node->type, "rt_int_to_char", value, node->anchor);
    }
    Value result = cast(e, node->type, value);
    if (value.type->kind == TYPE_CHARACTER) {
        result.bounds = ascii;
    }
    return result;
}
