// The concrete tree, rebuilt from the parser's steps. Its tokens are all that the parser read, in
// order: what recovery dropped hangs from an `error` node. Its other nodes are the alternatives
// that the author wrote: the items of an `x*` are children of the alternative that has it.
#pragma once

#include "grammar/tables/syntax.h"
#include "support/arena.h"

typedef struct ParseNode ParseNode;

typedef struct {
    ParseNode *first;
    ParseNode *last;
} Siblings;

struct ParseNode {
    Siblings children;
    ParseNode *next;
    Span span;
    SymbolNumber symbol;
    AlternativeNumber alternative; // of a nonterminal; 0 for the root of a parse that was given up
    uint32_t list_depth;           // how many `list: list item` nodes lead down from here
};

// The nodes live in `arena`.
ParseNode *build_derivation(Arena *arena, const Automaton *automaton, const GArray *steps);

// Makes the items of a left-recursive list the children of its topmost node.
void flatten_list(ParseNode *list);
