// The search for two derivations that differ at a conflict.
#pragma once

#include "sable/conflicts/item_graph.h"

// A tree of plain rules. A leaf has no rule, and stands for the shortest text of its symbol.
typedef struct Derivation Derivation;
struct Derivation {
    SymbolNumber symbol;
    const GrammarRule *rule;
    Derivation *children; // one for each symbol of the rule
    bool is_in_conflict;  // it is the rule of the conflict's item
};

// Its children are leaves.
Derivation derivation_by(Arena *arena, const GrammarRule *rule);

typedef struct {
    const StateItem *items[2]; // of one state, and each with a nearest prediction
    bool wants_same_text;      // or else only the same text up to the dot, and the same next token
    Symbols lookahead;         // if it has a token, that must come after the dot
    const bool *is_excluded;   // by rule: those that may not take part; or NULL
    uint32_t shorter_than;     // a limit on the length of the program, or 0
} SearchGoal;

typedef enum {
    SEARCH_FOUND,
    SEARCH_IMPOSSIBLE,
    SEARCH_GAVE_UP,
} SearchOutcome;

typedef struct {
    SearchOutcome outcome;
    Derivation derivations[2]; // of $accept, if they were found
    uint32_t position;         // how many tokens are before the dot
    uint32_t length;           // of the first program, as yields count it
    uint32_t work;             // that it took
} SearchResult;

// Gives up once it has done `max_work`. The derivations live in `arena`.
SearchResult search_derivations(Arena *arena, const ItemGraph *graph, SearchGoal goal,
                                uint32_t max_work);
