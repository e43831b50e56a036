// From derivations in plain rules to a counterexample in the author's own alternatives.
#pragma once

#include "sable/conflicts/search.h"
#include "sable/parser/tables.h"
#include "support/counterexample.h"

// What it takes to write a text of the grammar.
typedef struct {
    const ParserTables *tables;
    const Yield *yields;          // by symbol
    const char *const *spellings; // by terminal; NULL for one that the scanner never gives
    bool ignores_spaces;
} Vocabulary;

// One of the two actions in a conflict, and a program that needs it.
typedef struct {
    const StateItem *item;
    Derivation derivation;
    uint32_t position;
} Witness;

Counterexample *counterexample_new(const Vocabulary *vocabulary, CounterexampleKind kind,
                                   const Witness witnesses[2]);

// The leaf that has the token at `position`, or the root if the text has ended.
const ExampleNode *leaf_at(const ExampleNode *tree, uint32_t position);
bool are_equal_trees(const ExampleNode *a, const ExampleNode *b);
