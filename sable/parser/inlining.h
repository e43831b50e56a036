// Inlining productions, which is how SableCC removes some conflicts.
#pragma once

#include "sable/parser/lr0.h"
#include "sable/parser/rules.h"

// SableCC inlines a production that has few rules, is used, and does not use itself directly.
bool can_be_inlined(const Automaton *bnf, SymbolNumber nonterminal);

typedef enum {
    INLINING_NOT_NEEDED, // there is no conflict
    INLINING_DONE,       // the rules have changed, and need a new collection
    INLINING_IMPOSSIBLE, // the first conflict stays
    INLINING_TOO_LARGE,
} InliningOutcome;

// Works on the first state that has a conflict. `collection` was made from `rules`.
InliningOutcome inline_first_conflict(Rules *rules, const Collection *collection);
