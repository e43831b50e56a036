// The canonical collection of sets of LR(0) items: the states of the parser.
#pragma once

#include "sable/parser/rule_index.h"
#include "sable/parser/terminal_set.h"

typedef LIST_OF(Item) Items;
typedef LIST_OF(SymbolNumber) Symbols;

typedef struct {
    SymbolNumber symbol;
    StateNumber target;
} Transition;

typedef struct {
    RuleNumber rule;
    TerminalSet lookaheads; // NULL until add_lookaheads
} Reduction;

typedef struct {
    Items kernel;                    // by falling dot, then by left side, then by rule
    TerminalSet *lookaheads;         // for each item of the kernel; NULL until add_lookaheads
    LIST_OF(Transition) transitions; // by rising symbol
    LIST_OF(Reduction) reductions;   // by rising rule
    StateNumber number;
} ItemSet;

typedef struct {
    Arena arena; // holds all of the collection
    const Automaton *bnf;
    RuleNumbers *rules_of; // by nonterminal
    LIST_OF(ItemSet *) states;
    // A weighted count of the items, the sets of terminals and the edges between those sets. The
    // time and the memory of the construction are in proportion to it.
    uint64_t size;
} Collection;

// Of `bnf`, only the symbols and the rules are read. NULL if there would be too many states.
Collection *lr0_collection(const Automaton *bnf);
void collection_free(Collection *collection);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Collection, collection_free)

// NULL if there is none.
const Transition *transition_on(const ItemSet *state, SymbolNumber symbol);
// There must be one.
Reduction *reduction_by(const ItemSet *state, RuleNumber rule);
