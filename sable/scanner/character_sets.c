#include "sable/scanner/character_sets.h"

// The range must not begin before the set's last one does.
static void add_range(Arena *arena, CharacterSet *set, CharacterRange range) {
    CharacterRange *last = set->count > 0 ? &set->items[set->count - 1] : NULL;
    if (last && range.first <= last->last + 1) {
        last->last = MAX(last->last, range.last);
    } else {
        APPEND(arena, *set, range);
    }
}

CharacterSet set_of_range(Arena *arena, uint16_t first, uint16_t last) {
    CharacterSet set = {0};
    add_range(arena, &set, (CharacterRange){first, last});
    return set;
}

CharacterSet set_union(Arena *arena, CharacterSet a, CharacterSet b) {
    CharacterSet set = {0};
    for (uint32_t i = 0, j = 0; i < a.count || j < b.count;) {
        const bool a_is_next = j == b.count || (i < a.count && a.items[i].first < b.items[j].first);
        add_range(arena, &set, a_is_next ? a.items[i++] : b.items[j++]);
    }
    return set;
}

static CharacterSet complement(Arena *arena, CharacterSet set) {
    CharacterSet gaps = {0};
    uint32_t first = 0;
    FOR_EACH (const CharacterRange, range, set) {
        if (first < range->first) {
            add_range(arena, &gaps,
                      (CharacterRange){(uint16_t)first, (uint16_t)(range->first - 1)});
        }
        first = range->last + 1U;
    }
    if (first <= UINT16_MAX) {
        add_range(arena, &gaps, (CharacterRange){(uint16_t)first, UINT16_MAX});
    }
    return gaps;
}

// By De Morgan's law.
CharacterSet set_difference(Arena *arena, CharacterSet a, CharacterSet b) {
    return complement(arena, set_union(arena, complement(arena, a), b));
}
