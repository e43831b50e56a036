// The shortest text that each symbol derives.
#pragma once

#include "sable/parser/lr0.h"

typedef struct {
    // Terminals. A nonterminal that derives no text, or only very long ones, stands for itself.
    Symbols symbols;
    uint32_t length;         // of `symbols`, but one that cannot be typed counts as several
    const GrammarRule *rule; // the first step to `symbols`; or NULL
} Yield;

// By symbol. `spellings` has a text for each terminal, or NULL if the scanner never gives it.
Yield *shortest_yields(Arena *arena, const Automaton *bnf, const char *const *spellings);

// The length of the shortest text of a rule's right side.
uint32_t yield_length(const Yield *yields, const GrammarRule *rule);
