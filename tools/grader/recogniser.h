// Tells whether a grammar derives a short program, with no tables. The grammar may be ambiguous,
// and may be edited between two questions.
#pragma once

#include "tools/grader/reading.h"

enum {
    MAX_TOKENS = 63, // of a program, so that Positions can hold them; a longer one is not derived
};

typedef uint64_t Positions; // a set of places between tokens

typedef struct {
    SymbolNumber kinds[MAX_TOKENS];
    uint32_t count; // MAX_TOKENS + 1 if there are too many
    uint32_t stop;  // the index of the token that their parser refuses
    bool is_right;
} Sentence;

typedef struct {
    WrittenAlternative written; // the last of each production is a spare, with no elements at all
    uint32_t number;            // 0 for a spare
    uint32_t reached;           // how many places in it the recogniser has got to
} Rule;
typedef LIST_OF(Rule) Rules;

typedef struct Memo Memo;

typedef struct {
    const Automaton *automaton;
    Rules *rules; // by symbol
    Memo *memos;  // by symbol and position
    uint32_t round, first_round, work;
    bool has_changed;
    const Sentence *sentence; // the last one that was asked about
} Recogniser;

Recogniser recogniser_open(const Reader *reader, Arena *arena);

// The work is bounded. Once it is exhausted, no verdict counts as right.
bool gives_right_verdict(Recogniser *recogniser, const Sentence *sentence);
bool is_exhausted(const Recogniser *recogniser);

// In the last sentence, where some production that starts at `start` was found to end.
Positions phrase_ends(const Recogniser *recogniser, uint32_t start);

// Whether the alternative needs just one symbol, which can begin with its own production.
bool makes_cycle(Recogniser *recogniser, WrittenAlternative alternative);
