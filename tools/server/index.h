// A file's tokens, and the symbol that each name stands for.
#pragma once

#include "grammar/tables/driver.h"
#include "lexer/scanner.h"
#include "semantic/history.h"

typedef struct {
    Span span;
    LrStack stack; // of the parser, after it
    SymbolNumber terminal;
    bool is_declaration;
    bool is_discarded;    // by recovery
    bool is_unfinished;   // recovery supplied tokens after it
    const Symbol *symbol; // NULL for all but a name that is declared
} IndexedToken;

typedef struct {
    const Language *language;
    Source *source; // borrowed
    const LexicalRules *rules;
    Unit *scanned;  // has all the comments, even where the parser gave up
    GArray *tokens; // IndexedToken, in order

    LrDriver driver; // holds the tokens' stacks

    Unit *unit;
    SymbolHistory *history;
    // From a name's text to a GArray of Update: its declarations, the built-in one first.
    GHashTable *declarations;
} Index;

Index *index_new(const Language *language, Source *source, CommentStyle comments);
void index_free(Index *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Index, index_free)

static inline IndexedToken *indexed_token(const Index *index, guint position) {
    return &g_array_index(index->tokens, IndexedToken, position);
}

// How many tokens start before `offset`.
guint tokens_before(const Index *index, uint32_t offset);

// The token that has a symbol and touches `offset`; NULL if there is none.
const IndexedToken *name_around(const Index *index, uint32_t offset);

// Whether it is the token spelled so.
bool token_is(const Index *index, const IndexedToken *token, const char *spelling);

// What `name` would stand for at an offset; NULL if nothing.
const Symbol *visible_symbol(const Index *index, const char *name, uint32_t offset);
