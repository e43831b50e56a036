// Runtime: the operations on reals that need the mathematical library.
#pragma once

#include "codegen/runtime/reals.h"

#include <math.h>

static inline rt_real rt_real_power(rt_real base, rt_real exponent, rt_position at) {
    if (base == 0 && exponent < 0) {
        rt_fail_real_division(1, at);
    }
    return (rt_real)pow(base, exponent);
}
