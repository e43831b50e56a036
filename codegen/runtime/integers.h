// Runtime: integer arithmetic that never overflows unnoticed.
#pragma once

#include "codegen/runtime/base.h"

#if defined __GNUC__ && !defined RT_NO_BUILTINS
#define RT_SUM_OVERFLOWS __builtin_add_overflow
#else
static inline bool rt_sum_overflows(rt_int a, rt_int b, rt_int *sum) {
    *sum = (rt_int)((rt_unsigned)a + (rt_unsigned)b);
    return b > 0 ? a > RT_INT_MAX - b : a < RT_INT_MIN - b;
}
#define RT_SUM_OVERFLOWS rt_sum_overflows
#endif

#if defined __GNUC__ && !defined RT_NO_BUILTINS
#define RT_DIFFERENCE_OVERFLOWS __builtin_sub_overflow
#else
static inline bool rt_difference_overflows(rt_int a, rt_int b, rt_int *difference) {
    const bool overflows = b < 0 ? a > RT_INT_MAX + b : a < RT_INT_MIN + b;
    *difference = overflows ? 0 : a - b;
    return overflows;
}
#define RT_DIFFERENCE_OVERFLOWS rt_difference_overflows
#endif

#if defined __GNUC__ && !defined RT_NO_BUILTINS
#define RT_PRODUCT_OVERFLOWS __builtin_mul_overflow
#else
static inline bool rt_product_overflows(rt_int a, rt_int b, rt_int *product) {
    bool overflows = false;
    if (a > 0) {
        overflows = b > 0 ? a > RT_INT_MAX / b : b < RT_INT_MIN / a;
    } else if (a < 0) {
        overflows = b > 0 ? a < RT_INT_MIN / b : b < RT_INT_MAX / a;
    }
    *product = overflows ? 0 : a * b;
    return overflows;
}
#define RT_PRODUCT_OVERFLOWS rt_product_overflows
#endif

RT_FATAL static void rt_fail_overflow(rt_int a, const char *op, rt_int b, rt_position at) {
    rt_fail(at, N_("integer overflow: %lld %s %lld does not fit in %d bits"), (long long)a, op,
            (long long)b, RT_INT_BITS);
}

RT_FATAL static void rt_fail_division(rt_int dividend, rt_position at) {
    rt_fail(at, N_("division by zero: the dividend is %lld"), (long long)dividend);
}

static inline rt_int rt_add(rt_int a, rt_int b, rt_position at) {
    rt_int sum;
    if (RT_SUM_OVERFLOWS(a, b, &sum)) {
        // `a` is worked out again, so that the sum can take its register.
        rt_fail_overflow((rt_int)((rt_unsigned)sum - (rt_unsigned)b), "+", b, at);
    }
    return sum;
}

// For a `b` that is known not to be negative. With a plain `+`, the C compiler sees that the sum is
// at least `a`, which makes counting, dividing or indexing with it cheaper.
static inline rt_int rt_add_natural(rt_int a, rt_int b, rt_position at) {
    if (a > RT_INT_MAX - b) {
        rt_fail_overflow(a, "+", b, at);
    }
    return a + b;
}

static inline rt_int rt_subtract(rt_int a, rt_int b, rt_position at) {
    rt_int difference;
    if (RT_DIFFERENCE_OVERFLOWS(a, b, &difference)) {
        rt_fail_overflow(a, "-", b, at);
    }
    return difference;
}

static inline rt_int rt_multiply(rt_int a, rt_int b, rt_position at) {
    // With a constant, a test of the range leaves the C compiler free to shift and add.
    const rt_int factor = RT_IS_CONSTANT(a) ? a : b;
    const rt_int other = RT_IS_CONSTANT(a) ? b : a;
    const bool is_plain = RT_IS_CONSTANT(factor) && factor > 0;
    rt_int product = 0;
    if (is_plain ? other > RT_INT_MAX / factor || other < RT_INT_MIN / factor
                 : RT_PRODUCT_OVERFLOWS(a, b, &product)) {
        rt_fail_overflow(a, "*", b, at);
    }
    return is_plain ? a * b : product;
}

static inline rt_int rt_negate(rt_int a, rt_position at) {
    if (a == RT_INT_MIN) {
        rt_fail(at, N_("integer overflow: the opposite of %lld does not fit in %d bits"),
                (long long)a, RT_INT_BITS);
    }
    return -a;
}

static inline rt_int rt_divide(rt_int a, rt_int b, rt_position at) {
    if (b == 0) {
        rt_fail_division(a, at);
    }
    if (b == -1 && a == RT_INT_MIN) {
        rt_fail_overflow(a, "/", b, at);
    }
    return a / b;
}

static inline rt_int rt_remainder(rt_int a, rt_int b, rt_position at) {
    if (b == 0) {
        rt_fail_division(a, at);
    }
    return b == -1 ? 0 : a % b;
}

static inline rt_int rt_power(rt_int base, rt_int exponent, rt_position at) {
    if (exponent < 0) {
        rt_fail(at, N_("the integer %lld cannot be raised to the negative exponent %lld"),
                (long long)base, (long long)exponent);
    }
    rt_int power = 1;
    rt_int square = base;
    for (rt_int rest = exponent; rest > 0; rest /= 2) {
        if ((rest % 2 == 1 && RT_PRODUCT_OVERFLOWS(power, square, &power)) ||
            (rest > 1 && RT_PRODUCT_OVERFLOWS(square, square, &square))) {
            rt_fail(at, N_("integer overflow: %lld raised to %lld does not fit in %d bits"),
                    (long long)base, (long long)exponent, RT_INT_BITS);
        }
    }
    return power;
}

static inline char rt_int_to_char(rt_int code, rt_position at) {
    if (code < 0 || code > 127) {
        rt_fail(at, N_("%lld is not a character code: those go from 0 to 127"), (long long)code);
    }
    return (char)code;
}

static inline rt_int rt_step(rt_int step, rt_position at) {
    if (step == 0) {
        rt_fail(at, N_("the step of this loop is 0, so it would never end"));
    }
    return step;
}

static inline bool rt_can_step(rt_int counter, rt_int step) {
    return step > 0 ? counter <= RT_INT_MAX - step : counter >= RT_INT_MIN - step;
}
