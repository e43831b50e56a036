// The LALR(1) parser of a grammar.
#pragma once

#include "grammar/tables/automaton.h"
#include "sable/grammar.h"
#include "support/diagnostics.h"

typedef struct {
    Arena arena;
    // Token i of the grammar is the terminal FIRST_OWN_SYMBOL + i. With conflicts, it is the
    // automaton at which SableCC gives up inlining; or the one from before any inlining, if the
    // last is too large or has lost the first production.
    Automaton automaton;
    bool has_conflicts; // then it must not be run
    const Grammar *grammar;
    // What the author wrote. Both are NULL for $accept and for a list.
    const Alternative **alternatives; // by AlternativeNumber
    const Production **productions;   // by SymbolNumber
} ParserTables;

// The grammar's productions must be sound, there must be some, and it must outlive the tables.
// Reports a grammar that is too large, for which it returns NULL. It does not report conflicts.
ParserTables *parser_tables_build(const Grammar *grammar, Diagnostics *diagnostics);
void parser_tables_free(ParserTables *tables);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ParserTables, parser_tables_free)
