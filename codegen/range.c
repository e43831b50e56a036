#include "codegen/range.h"

#include <glib.h>

Range range_union(Range a, Range b) {
    return (Range){MIN(a.low, b.low), MAX(a.high, b.high)};
}

// False if the result is beyond `limits`; it is then the limit that it passed.
static bool operate(Operator op, int64_t a, int64_t b, Range limits, int64_t *result) {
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
    if (!overflows && range_has(limits, *result)) {
        return true;
    }
    *result = (overflows ? is_negative : *result < 0) ? limits.low : limits.high;
    return false;
}

// The extremes of a sum, a difference or a product are at those of its operands.
static bool operate_on_corners(Operator op, Range left, Range right, Range limits, Range *result) {
    bool always_fits = true;
    *result = (Range){limits.high, limits.low};
    for (int corner = 0; corner < 4; corner++) {
        int64_t value = 0;
        always_fits &= operate(op, corner / 2 ? left.high : left.low,
                               corner % 2 ? right.high : right.low, limits, &value);
        *result = range_union(*result, (Range){value, value});
    }
    return always_fits;
}

static bool divide(Operator op, Range left, Range right, Range limits, Range *result) {
    if (right.low < 1) {
        *result = limits;
        return right.high < -1;
    }
    if (op == OP_REMAINDER) {
        *result = (Range){CLAMP(left.low, 1 - right.high, 0), CLAMP(left.high, 0, right.high - 1)};
    } else {
        *result = (Range){MIN(left.low / right.low, left.low / right.high),
                          MAX(left.high / right.low, left.high / right.high)};
    }
    return true;
}

bool range_operate(Operator op, Range left, Range right, Range limits, Range *result) {
    switch (op) {
    case OP_ADD:
    case OP_SUBTRACT:
    case OP_MULTIPLY:
        return operate_on_corners(op, left, right, limits, result);
    case OP_POWER:
        *result = limits;
        return false;
    default:
        return divide(op, left, right, limits, result);
    }
}
