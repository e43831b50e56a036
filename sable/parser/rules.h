// The plain rules of a grammar while they are being made: an Automaton that has no states yet.
#pragma once

#include "grammar/tables/automaton.h"
#include "sable/grammar.h"

typedef struct {
    Arena *arena; // holds all that is below
    Automaton bnf;
    // What the author wrote, by the numbers of `bnf`. Both are NULL for $accept and for a list.
    const Alternative **alternatives;
    const Production **productions; // by symbol
    uint64_t size;                  // see MAX_RULES_SIZE
} Rules;
