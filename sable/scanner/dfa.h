// The scanner of a grammar: one deterministic automaton, with a start for each lexer state.
#pragma once

#include "sable/grammar.h"
#include "sable/scanner/character_sets.h"

typedef uint16_t DfaState;

enum {
    DFA_DEAD // the state from which no token can be reached
};

// A token wins a text that it matches, unless an earlier token matches that text too.
typedef struct {
    bool matches_empty_text; // which the scanner never takes
    bool can_win;
    const TokenDefinition *beaten_by; // an earlier token that wins one of its texts; or NULL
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
    // By state: the token that would win if that one did not. Minimising loses this.
    const TokenDefinition **runner_up;

    TokenOutcome *outcomes; // by token
} Dfa;

void dfa_free(Dfa *dfa);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Dfa, dfa_free)

// "" if the grammar has no lexer states.
static inline const char *lexer_state_name(const Dfa *dfa, uint32_t index) {
    return dfa->grammar->states.count > 0 ? dfa->grammar->states.items[index].name.text : "";
}

static inline const DfaState *dfa_row(const Dfa *dfa, DfaState state) {
    return &dfa->next[(size_t)state * dfa->class_count];
}

static inline DfaState dfa_next(const Dfa *dfa, DfaState state, uint16_t character) {
    return dfa_row(dfa, state)[dfa->class_of[character]];
}
