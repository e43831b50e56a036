// Runtime: the system and the C compiler.
#pragma once

#include "codegen/runtime/native/settings.h"

#ifndef RT_POSIX
#if defined __unix__ || defined __APPLE__
#define RT_POSIX 1
#else
#define RT_POSIX 0
#endif
#endif

// Only a deep stack needs more than POSIX, and asking for more makes the headers slow to compile.
#if defined __linux__ && RT_FRAME_VARIABLES == 0 && !defined _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L // NOLINT: the name is POSIX's
#elif RT_POSIX && !defined _DEFAULT_SOURCE
#define _DEFAULT_SOURCE // NOLINT: the name is the C library's
#elif defined _WIN32 && !defined __USE_MINGW_ANSI_STDIO
#define __USE_MINGW_ANSI_STDIO 1 // NOLINT: MinGW's name, to ask for a printf that rounds right
#endif

// The wrappers of _FORTIFY_SOURCE give false warnings in a function that is not optimised.
#undef _FORTIFY_SOURCE

// The x87 unit would round to 80 bits first.
#if (defined __i386__ || defined __x86_64__) && !defined __clang__ && __FLT_EVAL_METHOD__ != 0
#pragma GCC target("sse2", "fpmath=sse")
#endif

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// These warnings would be about the source program, which has been checked already.
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#pragma GCC diagnostic ignored "-Wbool-compare"
#pragma GCC diagnostic ignored "-Wfor-loop-analysis"
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#pragma GCC diagnostic ignored "-Woverlength-strings"
#pragma GCC diagnostic ignored "-Wself-assign"
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wtype-limits"
#pragma GCC diagnostic ignored "-Wunneeded-internal-declaration"
#pragma GCC diagnostic ignored "-Wunused-but-set-parameter"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-const-variable"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#endif

// What seldom runs is kept out of the way, and is not worth the time to optimise.
#if defined __clang__
#define RT_SELDOM __attribute__((noinline))
#elif defined __GNUC__
#define RT_SELDOM __attribute__((noinline, optimize("O0")))
#else
#define RT_SELDOM
#endif

// The C compiler also assumes that a branch to such a function is rarely taken.
#ifdef __GNUC__
#define RT_COLD __attribute__((cold))
#else
#define RT_COLD
#endif

#ifdef __GNUC__
#define RT_FATAL RT_SELDOM __attribute__((cold, noreturn))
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

// For a short loop, which gcc at -O2 would leave as it is.
#if !defined __clang__ && __GNUC__ >= 8
#define RT_UNROLLED _Pragma("GCC unroll 4")
#else
#define RT_UNROLLED
#endif

// A line and a column of the source, in one number. Zero means no position.
typedef uint64_t rt_position;
#define RT_AT(line, column) ((rt_position)(line) << 32 | (column))
