// From derivations in plain rules to a counterexample in the author's own alternatives.
#pragma once

#include "sable/conflicts/search.h"
#include "sable/parser/tables.h"
#include "sable/scanner/shortest_texts.h"
#include "support/counterexample.h"

// What it takes to write a text of the grammar.
typedef struct {
    const ParserTables *tables;
    const Yield *yields;          // by symbol
    const char *const *spellings; // by terminal; NULL for one that the scanner never gives
    bool ignores_spaces;
} Vocabulary;

// It lives in `arena`. With no `scanner`, no token has a spelling.
Vocabulary vocabulary_of(Arena *arena, const ParserTables *tables, const Dfa *scanner,
                         const ShortestTexts *samples);

// One of the two actions in a conflict, and a program that needs it.
typedef struct {
    const StateItem *item;
    Derivation derivation;
    uint32_t position;
} Witness;

Counterexample *counterexample_new(const Vocabulary *vocabulary, CounterexampleKind kind,
                                   const Witness witnesses[2]);

// The child that has the token at `position`; or NULL.
const ExampleNode *child_at(const ExampleNode *node, uint32_t position);
// The lowest alternative that has the tokens from `first` to `last`; or else the root.
const ExampleNode *node_over(const ExampleNode *tree, uint32_t first, uint32_t last);
// The node after `node` in a preorder walk of `root`; or NULL.
const ExampleNode *next_node(const ExampleNode *root, const ExampleNode *node);
bool are_equal_trees(const ExampleNode *a, const ExampleNode *b);
