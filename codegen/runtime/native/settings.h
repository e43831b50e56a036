// What the runtime needs to know of a language and a program. The compiler writes these lines at
// the top of each C file; the values here stand in when the runtime is compiled alone.
#pragma once

#ifndef RT_INT_BITS
#define RT_INT_BITS 64
#define RT_REAL_BITS 64
#endif
#define RT_SOURCE "program"
#define RT_TRUE "true"
#define RT_FALSE "false"
#define RT_DECIMAL_MARK '.'
#define RT_FRAME_VARIABLES 8

// Marks a message. The compiler puts its translation in the place of the whole mark.
#ifndef N_
#define N_(message) message
#endif
