// Test programs, derived from a grammar's productions. They are the same on every run.
#pragma once

#include "tools/grader/words.h"

typedef enum {
    PURPOSE_ALTERNATIVE, // an alternative in a plain form, or with one element left out
    PURPOSE_NESTING,     // an alternative inside another
    PURPOSE_TIGHT,       // with no more spaces than it needs
    PURPOSE_OTHER,       // a random program, or a near miss
    PURPOSE_WORD,        // a TestWord, in a place where its token may stand
    PURPOSE_GROUPING,    // two operators
    PURPOSE_COUNT
} Purpose;

typedef struct {
    const char *text;
    Span focus; // what it was made to try
    Purpose purpose;
    uint32_t part; // that it was made to try; or 0
} Program;
typedef LIST_OF(Program) Programs;

// Whether its part must pass it, to count as one that works.
static inline bool is_scored(const Program *program) {
    return program->purpose == PURPOSE_ALTERNATIVE || program->purpose == PURPOSE_WORD;
}

// `words` are those of the grammar's scanner. Each element of each alternative gets `miss_count`
// near misses. With no productions, the programs are the tokens and their pairs.
Programs derive_programs(const Reader *reader, TestWords words, unsigned miss_count, Arena *arena);
