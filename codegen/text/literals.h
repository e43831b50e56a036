// Values, spelled as C spells them.
#pragma once

#include "support/arena.h"

#include <stdint.h>

// `text` is UTF-8.
void append_string_literal(GString *out, const char *text);

// The results live in `arena`.
const char *string_literal(Arena *arena, const char *text);
const char *character_literal(Arena *arena, char character);
const char *integer_literal(Arena *arena, int64_t value);
const char *real_literal(Arena *arena, double value, uint32_t bits);
