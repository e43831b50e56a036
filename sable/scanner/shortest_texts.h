// Sample texts, found by a breadth-first search of the scanner's automaton.
#pragma once

#include "sable/scanner/dfa.h"

// The last step of a shortest path to a state.
typedef struct {
    DfaState from; // DFA_DEAD for a start
    uint16_t character;
} Arrival;

typedef struct {
    Arrival *arrivals;      // by state
    DfaState *token_states; // by token: the nearest state in which it wins, or DFA_DEAD
} ShortestTexts;

// The character of a class that is best to show: a letter before a digit, a sign, a blank or a
// control character.
uint16_t most_readable_character(CharacterRange range);

// Paths from an earlier lexer state come first, then shorter ones, then more readable ones.
ShortestTexts shortest_texts_find(const Dfa *dfa, Arena *arena);

// Both return new UTF-8 text, or NULL if there is none that a file could hold. The scanner reads
// the text of a token as that token.
char *shortest_text_to_state(const ShortestTexts *texts, DfaState state);
char *shortest_text_of_token(const ShortestTexts *texts, const TokenDefinition *token);
