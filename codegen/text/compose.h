// Putting pieces of C together. The results live in `arena`.
#pragma once

#include "support/arena.h"

#include <stdarg.h>
#include <stdint.h>

// Like vsprintf and several times as fast, but for %s and %u only.
const char *compose(Arena *arena, const char *format, va_list values);

// The items, with commas between them.
const char *compose_list(Arena *arena, const char *const *items, uint32_t count);
