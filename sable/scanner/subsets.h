// From a nondeterministic automaton to a deterministic one.
#pragma once

#include "sable/scanner/dfa.h"
#include "sable/scanner/thompson.h"

enum {
    MAX_DFA_STATES = 30000
};

// NULL if the automaton would be too large. Then `blamed` is set to a token that made it so.
Dfa *subset_construction(const Grammar *grammar, const Nfa *nfa, const TokenDefinition **blamed);
