// Matches the forms of the tables of habits and synonyms against the tokens of a draft.
#pragma once

#include "grammar/recovery/search.h"

// Both give the number of tokens that match from `position` on: 0 if they do not. Letter case does
// not count.
uint32_t match_text(const Search *search, uint32_t position, const char *text);
uint32_t match_habit(const Search *search, uint32_t position, const Habit *habit);

// Of any language.
bool is_type_word(const Search *search, uint32_t position);
