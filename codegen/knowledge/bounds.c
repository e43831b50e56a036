#include "codegen/knowledge/bounds.h"

#include <glib.h>

enum {
    // A base is dropped when the offset from it would be larger than this.
    LARGEST_OFFSET = 1 << 20
};

static const struct {
    Operator opposite;
    Operator mirror;
} comparisons[OPERATOR_COUNT] = {
    [OP_EQUAL] = {OP_NOT_EQUAL, OP_EQUAL},
    [OP_NOT_EQUAL] = {OP_EQUAL, OP_NOT_EQUAL},
    [OP_LESS] = {OP_GREATER_OR_EQUAL, OP_GREATER},
    [OP_LESS_OR_EQUAL] = {OP_GREATER, OP_GREATER_OR_EQUAL},
    [OP_GREATER] = {OP_LESS_OR_EQUAL, OP_LESS},
    [OP_GREATER_OR_EQUAL] = {OP_LESS, OP_LESS_OR_EQUAL},
};

Operator opposite_comparison(Operator op) {
    return comparisons[op].opposite;
}

Operator mirrored_comparison(Operator op) {
    return comparisons[op].mirror;
}

static bool have_same_base(Bounds a, Bounds b) {
    return a.base != 0 && a.base == b.base;
}

bool is_surely_less(Bounds a, Bounds b) {
    return a.high < b.low || (have_same_base(a, b) && b.is_exact && a.offset < b.offset);
}

bool is_surely_equal(Bounds a, Bounds b) {
    return (a.low == b.high && a.high == b.low) ||
           (have_same_base(a, b) && a.is_exact && b.is_exact && a.offset == b.offset);
}

// `bounds`, now known to be at most `ceiling + distance`.
static Bounds below(Bounds bounds, Bounds ceiling, int64_t distance) {
    if (ceiling.base != 0 && may_be(between(-LARGEST_OFFSET, LARGEST_OFFSET), distance) &&
        ABS(ceiling.offset + distance) <= LARGEST_OFFSET) {
        bounds.base = ceiling.base;
        bounds.offset = (int32_t)(ceiling.offset + distance);
        bounds.is_exact = false;
    }
    return bounds;
}

Bounds bounds_union(Bounds a, Bounds b) {
    const Bounds either = between(MIN(a.low, b.low), MAX(a.high, b.high));
    return have_same_base(a, b) ? below(either, a.offset > b.offset ? a : b, 0) : either;
}

static Bounds at_most(Bounds value, Bounds other, int64_t gap) {
    if (other.high > value.low || (other.high == value.low && gap == 0)) {
        value.high = MIN(value.high, other.high - gap);
    }
    const bool knows_better = have_same_base(value, other) && value.offset <= other.offset - gap;
    return knows_better ? value : below(value, other, -gap);
}

static Bounds at_least(Bounds value, Bounds other, int64_t gap) {
    if (other.low < value.high || (other.low == value.high && gap == 0)) {
        value.low = MAX(value.low, other.low + gap);
    }
    return value;
}

// `value != other` narrows the bounds only if `other` is at one of their ends.
static Bounds different(Bounds value, Bounds other) {
    const bool is_constant = other.low == other.high;
    if (is_constant && other.low == value.low) {
        return at_least(value, other, 1);
    }
    const bool is_top =
        have_same_base(value, other) && other.is_exact && other.offset == value.offset;
    return is_top || (is_constant && other.high == value.high) ? at_most(value, other, 1) : value;
}

// A test that cannot be true leaves the bounds as they are, rather than empty.
Bounds bounds_narrow(Bounds value, Operator op, Bounds other) {
    switch (op) {
    case OP_LESS:
    case OP_LESS_OR_EQUAL:
        return at_most(value, other, op == OP_LESS);
    case OP_GREATER:
    case OP_GREATER_OR_EQUAL:
        return at_least(value, other, op == OP_GREATER);
    case OP_NOT_EQUAL:
        return different(value, other);
    default:
        return value;
    }
}

Bounds bounds_after(Bounds bounds, ChangeKind change, Bounds limits) {
    const int64_t low = change & CHANGE_DOWN ? limits.low : bounds.low;
    if (change & CHANGE_UP) {
        return between(low, limits.high);
    }
    return change ? below(between(low, bounds.high), bounds, 0) : bounds;
}

// False if the result is beyond `limits`; it is then the limit that it passed.
static bool operate(Operator op, int64_t a, int64_t b, Bounds limits, int64_t *result) {
    bool overflows = false;
    bool is_negative = false;
    if (op == OP_MULTIPLY) {
        overflows = __builtin_mul_overflow(a, b, result);
        is_negative = (a < 0) != (b < 0);
    } else {
        overflows = op == OP_ADD ? __builtin_add_overflow(a, b, result)
                                 : __builtin_sub_overflow(a, b, result);
        is_negative = a < 0;
    }
    if (!overflows && may_be(limits, *result)) {
        return true;
    }
    *result = (overflows ? is_negative : *result < 0) ? limits.low : limits.high;
    return false;
}

// The extremes of a sum, a difference or a product are at those of its operands.
static bool operate_on_corners(Operator op, Bounds left, Bounds right, Bounds limits,
                               Bounds *result) {
    bool always_fits = true;
    *result = between(limits.high, limits.low);
    for (int corner = 0; corner < 4; corner++) {
        int64_t value = 0;
        always_fits &= operate(op, corner / 2 ? left.high : left.low,
                               corner % 2 ? right.high : right.low, limits, &value);
        *result = between(MIN(result->low, value), MAX(result->high, value));
    }
    return always_fits;
}

// A sum or difference keeps the base of `start`.
static Bounds moved(Bounds result, Bounds start, Operator op, Bounds step) {
    result = below(result, start, op == OP_ADD ? step.high : -MAX(step.low, -INT64_MAX));
    result.is_exact = result.base != 0 && start.is_exact && step.low == step.high;
    return result;
}

static bool divide(Operator op, Bounds left, Bounds right, Bounds limits, Bounds *result) {
    if (right.low < 1) {
        *result = limits;
        return right.high < -1;
    }
    if (op == OP_REMAINDER) {
        *result = between(CLAMP(left.low, 1 - right.high, 0), CLAMP(left.high, 0, right.high - 1));
        *result = below(*result, right, -1);
    } else {
        *result = between(MIN(left.low / right.low, left.low / right.high),
                          MAX(left.high / right.low, left.high / right.high));
        *result = left.low >= 0 ? below(*result, left, 0) : *result;
    }
    return true;
}

bool bounds_operate(Operator op, Bounds left, Bounds right, Bounds limits, Bounds *result) {
    if (op == OP_POWER) {
        *result = limits;
        return false;
    }
    if (op != OP_ADD && op != OP_SUBTRACT && op != OP_MULTIPLY) {
        return divide(op, left, right, limits, result);
    }
    const bool always_fits = operate_on_corners(op, left, right, limits, result);
    if (op == OP_ADD && left.low == left.high) {
        *result = moved(*result, right, op, left);
    } else if (op != OP_MULTIPLY) {
        *result = moved(*result, left, op, right);
    }
    return always_fits;
}
