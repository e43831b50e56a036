// The one entry to this folder: from the text of a SableCC 3 grammar to a Syntax.
#pragma once

#include "grammar/tables/syntax.h"
#include "sable/parser/tree.h"
#include "sable/scanner/shortest_texts.h"

// A grammar, with as much as its errors allowed to be built.
typedef struct {
    // Its `scan`, `automaton` and `parse` are each NULL if errors kept them from being built. With
    // conflicts, it has an automaton but no `parse`.
    Syntax syntax;
    Grammar *grammar;
    Dfa *scanner;          // minimal; or NULL
    ShortestTexts samples; // of `scanner`
    ParserTables *parser;  // or NULL
    Arena arena;
} Sable;

// Reports the grammar's errors and warnings. Never NULL. `source` must outlive the result.
Sable *sable_build(Source *source, Diagnostics *diagnostics);
void sable_free(Sable *sable);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sable, sable_free)
