// Runtime: the operations on reals that need the mathematical library.
#pragma once

#include "codegen/runtime/reals.h"

#include <math.h>

static inline rt_real rt_real_power(rt_real base, rt_real exponent, rt_position at) {
    if (base == 0 && exponent < 0) {
        const rt_string text = rt_real_text(exponent);
        rt_fail(at, N_("division by zero: 0 cannot be raised to the negative exponent %.*s"),
                (int)text.length, text.bytes);
    }
    return (rt_real)pow(base, exponent);
}
