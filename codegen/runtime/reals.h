// Runtime: arithmetic on reals.
#pragma once

#include "codegen/runtime/real_text.h"

// These are functions because C compilers fold their own operators, and not always exactly: tcc
// rounds constants twice, and gcc loses the sign of a zero.
static inline rt_real rt_add_reals(rt_real a, rt_real b) {
    return a + b;
}

static inline rt_real rt_subtract_reals(rt_real a, rt_real b) {
    return a - b;
}

static inline rt_real rt_multiply_reals(rt_real a, rt_real b) {
    return a * b;
}

RT_FATAL static void rt_fail_real_division(rt_real dividend, rt_position at) {
    const rt_string text = rt_real_text(dividend);
    rt_fail(at, N_("division by zero: the dividend is %.*s"), (int)text.length, text.bytes);
}

static inline rt_real rt_divide_reals(rt_real a, rt_real b, rt_position at) {
    if (b == 0) {
        rt_fail_real_division(a, at);
    }
    return a / b;
}

RT_FATAL static void rt_fail_truncation(rt_real value, rt_position at) {
    const rt_string text = rt_real_text(value);
    rt_fail(at, N_("%.*s does not fit in an integer of %d bits"), (int)text.length, text.bytes,
            RT_INT_BITS);
}

static inline rt_int rt_truncate(rt_real value, rt_position at) {
    const double lowest = (double)RT_INT_MIN;
    if (!(value - lowest > -1 && value < -lowest)) {
        rt_fail_truncation(value, at);
    }
    return (rt_int)value;
}
