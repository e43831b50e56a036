// Runtime: the platform, the types, and the way out on an error.
#pragma once

#include "codegen/runtime/settings.h"

#ifndef RT_POSIX
#if defined __unix__ || defined __APPLE__
#define RT_POSIX 1
#else
#define RT_POSIX 0
#endif
#endif

#if RT_POSIX && !defined _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L // NOLINT: the name is POSIX's
#endif

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// In a * b + c the product is rounded too, so that every compiler and machine gives one result.
#if defined __clang__
#pragma STDC FP_CONTRACT OFF
#elif defined __GNUC__ && defined __FP_FAST_FMA
#pragma GCC optimize("fp-contract=off")
#endif

// What runs at most once is kept out of the way, and is not worth the time to optimise.
#if defined __clang__
#define RT_FATAL __attribute__((cold, noinline, noreturn))
#elif defined __GNUC__
#define RT_FATAL __attribute__((cold, noinline, noreturn, optimize("O0")))
#else
#define RT_FATAL
#endif

#ifdef __GNUC__
#define RT_OUT_OF_LINE __attribute__((noinline))
#else
#define RT_OUT_OF_LINE
#endif

// For a routine so large that optimising it could take minutes.
#if defined __clang__
#define RT_HUGE __attribute__((optnone))
#elif defined __GNUC__
#define RT_HUGE __attribute__((optimize("O0")))
#else
#define RT_HUGE
#endif

// Tells the optimiser what a check has shown, where it would not see that by itself.
#ifdef __GNUC__
#define RT_KNOWN(fact) ((fact) ? (void)0 : __builtin_unreachable())
#else
#define RT_KNOWN(fact) ((void)0)
#endif

// For a short loop, which gcc at -O2 would leave as it is.
#if !defined __clang__ && __GNUC__ >= 8
#define RT_UNROLLED _Pragma("GCC unroll 4")
#else
#define RT_UNROLLED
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

// A line and a column of the source, in one number. Zero is nowhere in particular.
typedef uint64_t rt_position;
#define RT_AT(line, column) ((rt_position)(line) << 32 | (column))

RT_FATAL static void rt_fail(rt_position at, const char *format, ...) {
    fflush(stdout);
    fputs(RT_SOURCE, stderr);
    if (at) {
        fprintf(stderr, ":%u:%u", (unsigned)(at >> 32), (unsigned)at);
    }
    fprintf(stderr, ": %s: ", N_("runtime error"));
    va_list values;
    va_start(values, format);
    vfprintf(stderr, format, values);
    va_end(values);
    fputc('\n', stderr);
    fflush(stderr);
    _Exit(70);
}

static inline void rt_check_assigned(bool is_assigned, const char *name, rt_position at) {
    if (!is_assigned) {
        rt_fail(at, N_("'%s' is read before it has been given a value"), name);
    }
}
