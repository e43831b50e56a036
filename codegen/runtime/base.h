// Runtime: the types of numbers.
#pragma once

#include "codegen/runtime/target.h"

// In a * b + c the product is rounded too, so that every compiler and machine gives one result.
#if defined __clang__
#pragma STDC FP_CONTRACT OFF
#elif defined __GNUC__ && defined __FP_FAST_FMA
#pragma GCC optimize("fp-contract=off")
#endif

// Tells the optimiser what a check has shown, where it would not see that by itself.
#ifdef __GNUC__
#define RT_KNOWN(fact) ((fact) ? (void)0 : __builtin_unreachable())
#else
#define RT_KNOWN(fact) ((void)0)
#endif

#ifdef __GNUC__
#define RT_UNLIKELY(condition) __builtin_expect(condition, 0)
#else
#define RT_UNLIKELY(condition) (condition)
#endif

#ifdef __GNUC__
#define RT_IS_CONSTANT(value) __builtin_constant_p(value)
#else
#define RT_IS_CONSTANT(value) 0
#endif

#if RT_INT_BITS == 64
typedef int64_t rt_int;
typedef uint64_t rt_unsigned;
#define RT_INT_MAX INT64_MAX
#define RT_INT_MIN INT64_MIN
#else
typedef int32_t rt_int;
typedef uint32_t rt_unsigned;
#define RT_INT_MAX INT32_MAX
#define RT_INT_MIN INT32_MIN
#endif

#if RT_REAL_BITS == 64
typedef double rt_real;
#define RT_STRING_TO_REAL strtod
#else
typedef float rt_real;
#define RT_STRING_TO_REAL strtof
#endif

static inline void rt_check_assigned(bool is_assigned, const char *name, rt_position at) {
    if (!is_assigned) {
        rt_fail(at, N_("'%s' is read before it has been given a value"), name);
    }
}
