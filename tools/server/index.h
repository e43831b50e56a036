// A file's tokens, and the symbol that each name stands for.
#pragma once

#include "semantic/history.h"
#include "tools/formatter/comments.h"

typedef struct {
    Span span;
    SymbolNumber terminal;
    bool is_declaration;
    const Symbol *symbol; // NULL for all but a name that is declared
} Word;

typedef struct {
    const Unit *unit;
    const SymbolHistory *history;
    CommentFinder comments;
    GArray *words; // Word, in order
    // From a name's text to a GArray of Update: its declarations, the built-in one first.
    GHashTable *declarations;
} Index;

// The unit has been parsed and, if it has a program, checked with this history.
Index *index_new(Unit *unit, const SymbolHistory *history, CommentStyle comments);
void index_free(Index *index);

static inline Word *word_at(const Index *index, guint position) {
    return &g_array_index(index->words, Word, position);
}

// How many words start before `offset`.
guint words_before(const Index *index, uint32_t offset);

// The word that has a symbol and touches `offset`; NULL if there is none.
const Word *name_around(const Index *index, uint32_t offset);

// Whether it is the token spelled so.
bool word_is(const Index *index, const Word *word, const char *spelling);

// What `name` would stand for at `offset`; NULL if nothing. Only scopes that hold `inside` count.
const Symbol *visible_symbol(const Index *index, const char *name, uint32_t offset,
                             uint32_t inside);
