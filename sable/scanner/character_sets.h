// Sets of characters, as lists of ranges.
#pragma once

#include "sable/list.h"

#include <stdbool.h>

typedef struct {
    uint16_t first;
    uint16_t last;
} CharacterRange;

// The ranges are in rising order, with a gap after each.
typedef LIST_OF(CharacterRange) CharacterSet;

CharacterSet set_of_range(Arena *arena, uint16_t first, uint16_t last);
CharacterSet set_union(Arena *arena, CharacterSet a, CharacterSet b);
CharacterSet set_difference(Arena *arena, CharacterSet a, CharacterSet b);
