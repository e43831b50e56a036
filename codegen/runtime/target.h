// The headers in this folder serve both targets: they are written into the emitted C, and compiled
// into the machine. Those in native/ are the emitted C's own. Before them, a target defines:
//
//   RT_INT_BITS, RT_REAL_BITS           the language's widths
//   RT_TRUE, RT_FALSE, RT_DECIMAL_MARK  its words
//   RT_OUT_OF_LINE, RT_SELDOM, RT_FATAL attributes of functions
//   rt_position, rt_fail                where the program is, and how it ends with a message
//   rt_obtain, rt_discard               the heap
//   rt_receive                          more input
//
// The machine has no globals, so it also defines rt_scratch and rt_input. There, these two and the
// language's words are macros that use `at`, so `at` must be in scope wherever they appear.
#pragma once

#ifndef RT_FATAL
#include "codegen/runtime/native/console.h"
#include "codegen/runtime/native/memory.h"
#endif
