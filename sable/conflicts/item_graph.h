// The items of all the states, linked so that a search can walk the automaton backwards.
#pragma once

#include "sable/conflicts/shortest_yields.h"
#include "sable/parser/first.h"

enum {
    MAX_EXAMPLE_LENGTH = 1000 // in tokens
};

typedef struct StateItem StateItem;
typedef LIST_OF(StateItem *) StateItems;

// A nonterminal that stands after a dot in one state.
typedef struct {
    StateItems parents; // the items of that state that have it after the dot
    StateItems rules;   // those that the closure adds for it
    // Of the shortest program that has it there:
    uint32_t distance;       // the length of all the text around it
    const StateItem *parent; // NULL for $accept
} Prediction;

struct StateItem {
    const GrammarRule *rule;
    uint16_t dot;
    StateNumber state;
    StateItem *next; // with the dot one symbol further on; or NULL
    // With the dot one symbol back: one in each state that leads here. All the items of a kernel
    // list those states in the same order.
    StateItems previous;
    Prediction *predicts; // NULL unless a nonterminal is after the dot
    // Of the predictions that this rule can come from, the one with the least distance. NULL if all
    // are too far.
    const Prediction *nearest_prediction;
};

typedef struct {
    const Automaton *automaton;
    const Yield *yields;   // by symbol
    const First *first;    // by symbol
    RuleNumbers *rules_of; // by symbol
    StateItems *items;     // by state: the kernel, then its closure
} ItemGraph;

// It lives in `arena`. NULL if it would be too large.
const ItemGraph *item_graph_build(Arena *arena, const Automaton *automaton, const Yield *yields);

// For `A → α • B γ`, the length of the shortest texts of α and γ together.
static inline uint32_t length_around_dot(const ItemGraph *graph, const StateItem *item) {
    return yield_length(graph->yields, item->rule) -
           graph->yields[item->rule->right[item->dot]].length;
}
