// From the tokens' regular expressions to a nondeterministic automaton.
#pragma once

#include "sable/grammar.h"
#include "sable/scanner/character_sets.h"

typedef enum {
    NFA_CHARACTER, // goes to `next` on a character of `range`
    NFA_SPLIT,     // goes to `next` and to `other`, reading nothing
    NFA_ACCEPT,    // the end of `token`
    NFA_FAIL,      // goes nowhere
} NfaKind;

typedef struct {
    NfaKind kind;
    CharacterRange range;
    uint32_t next;
    uint32_t other;
    const TokenDefinition *token;
} NfaState;

typedef struct {
    Arena arena;
    LIST_OF(NfaState) states;
    LIST_OF(uint32_t) starts;         // by token
    const TokenDefinition *too_large; // the token at which the work was given up; or NULL
} Nfa;

// The caller clears the result's arena.
Nfa thompson_construction(const Grammar *grammar);
