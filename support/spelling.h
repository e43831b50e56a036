// Near misses: which known word the author of an unknown one may have meant.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Smaller is nearer.
typedef enum {
    MISS_CASE_OR_ACCENT, // the same letters
    MISS_ONE_SLIP,       // a letter added, dropped, changed or swapped with its neighbour
    MISS_TWO_SLIPS,
    MISS_UNRELATED,
} Miss;

// Lower-case ASCII with the accents taken off; free it with g_free. `word` is UTF-8.
char *plain_spelling(const char *word, size_t length);

// `plain` is from plain_spelling and `known` is ASCII. Short words allow fewer slips, since any
// two of them are alike.
Miss spelling_miss(const char *plain, const char *known);
