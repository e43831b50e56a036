// The conflicts of an automaton, as pairs of items.
#pragma once

#include "sable/conflicts/item_graph.h"

typedef struct {
    const StateItem *items[2]; // the first is complete
    SymbolNumber token;        // one on which both have an action
    uint32_t length;           // no program that reaches it is shorter
} Conflict;

// A new array of Conflict, by rising length.
GArray *list_conflicts(const ItemGraph *graph);
