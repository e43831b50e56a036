// Texts that put a scanner to the test, drawn from its automaton.
#pragma once

#include "tools/grader/reading.h"

typedef struct {
    const char *text;
    SymbolNumber kind; // the token that it is, or is nearly; 0 if there is none
    uint32_t ending;   // the node where it ends if it is just that token, in one piece; or else 0
    bool is_shortest;  // of the texts that lead to its node
} TestWord;
typedef LIST_OF(TestWord) TestWords;

// Words that take every transition, or stop short, or go wrong at each state.
TestWords words_of_scanner(const Reader *reader, Arena *arena);

// The shortest words for each pair of tokens that two scanners give to one text, where "no token"
// counts as one.
TestWords words_of_both(const Reader *one, const Reader *other, Arena *arena);
