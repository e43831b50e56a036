// Matches the patterns of grammar/advice/advice.h against the tokens. Letter case does not count.
#pragma once

#include "grammar/recovery/repair.h"

enum {
    MAX_CAPTURES = 6
};

typedef struct {
    const Search *search;
    uint32_t start;
    uint32_t end; // one past the last token matched
    Piece captures[MAX_CAPTURES];
    uint32_t capture_count;
    Span blamed; // of `a + b <= c` it is only the `<=`; of other text, all of it
} Match;

// Matches from `match->start`, and fills in the rest.
bool match_pattern(Match *match, const char *pattern);

// The number of tokens that `pattern` matches at `position`; 0 if it does not.
uint32_t looking_at(const Search *search, uint32_t position, const char *pattern);
