// Matches the forms of the tables of habits and synonyms against the tokens of a draft.
// grammar/advice/advice.h describes the forms.
#pragma once

#include "grammar/recovery/search.h"

enum {
    MAX_CAPTURES = 6
};

// A match in progress. Letter case does not count.
typedef struct {
    const Search *search;
    uint32_t start;
    uint32_t end;  // one past the last token matched
    uint32_t lead; // the tokens of an expression that the form starts with
    Piece captures[MAX_CAPTURES];
    uint32_t capture_count;
} Match;

static inline Match match_at(const Search *search, uint32_t position) {
    return (Match){.search = search, .start = position, .end = position};
}

// Extends the match by the first of `forms` that comes next, and tells whether one does.
bool match_forms(Match *match, const char *forms);
bool match_habit(Match *match, const Habit *habit);

// The number of tokens from `position` on that the author wrote as `text`; 0 if they are others.
uint32_t match_text(const Search *search, uint32_t position, const char *text, size_t length);
// The same, for the first of `forms` that is there.
uint32_t count_matching(const Search *search, uint32_t position, const char *forms);

// Whether what starts at `position`, outside any routine, is a statement.
bool is_command_outside(Draft *draft, uint32_t position);

// operands.c. Each gives the position after what starts at `position`, or 0 if none does.

typedef enum {
    EXTENT_OPERAND,
    EXTENT_SUM, // the side of a comparison
    EXTENT_EXPRESSION,
} Extent;

uint32_t skip_brackets(const Search *search, uint32_t position);
// With the operators of any language.
uint32_t skip_expression(const Search *search, uint32_t position, Extent extent);
// Whether a whole one can start there: no sum starts at the `b` of `a + b`.
bool starts_expression(const Search *search, uint32_t position, Extent extent);
