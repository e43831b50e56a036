// The scanner of a grammar: one deterministic automaton, with a start for each lexer state.
#pragma once

#include "sable/grammar.h"
#include "sable/scanner/character_sets.h"

typedef uint16_t DfaState;

enum {
    DFA_DEAD // the state from which no token can be reached
};

// How a token fares against the others. A token wins a text if no earlier one matches it.
typedef struct {
    bool matches_empty_text; // which the scanner never takes
    bool can_win;
    const TokenDefinition *beaten_by; // the winner of one of its texts that it loses; or NULL
} TokenOutcome;

typedef struct {
    const Grammar *grammar;
    // The alphabet: all the characters, cut into ranges that no token tells apart, in rising order.
    CharacterRange *classes;
    uint32_t class_count;
    uint16_t *class_of; // by character

    DfaState *starts; // by lexer state; a start accepts nothing
    uint32_t start_count;
    DfaState *next;                   // by state, then by class
    const TokenDefinition **accepted; // by state: the token that wins there, or NULL
    uint32_t state_count;

    TokenOutcome *outcomes; // by token
} Dfa;

void dfa_free(Dfa *dfa);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Dfa, dfa_free)

static inline const DfaState *dfa_row(const Dfa *dfa, DfaState state) {
    return &dfa->next[(size_t)state * dfa->class_count];
}

static inline DfaState dfa_next(const Dfa *dfa, DfaState state, uint16_t character) {
    return dfa_row(dfa, state)[dfa->class_of[character]];
}
