// FIRST and FOLLOW, by the textbook's fixed point. Error productions take no part: the sets
// describe the language, not its mistakes.
#pragma once

#include "grammar/tables/automaton.h"
#include "support/arena.h"

// Of one symbol. The sets are indexed by terminal.
typedef struct {
    bool *first;
    bool *follow;
    bool is_nullable;
} SymbolSets;

// One for each symbol, in `arena`.
const SymbolSets *find_first_and_follow(Arena *arena, const Automaton *automaton);
