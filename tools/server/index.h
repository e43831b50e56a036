// A file's tokens, and the symbol that each name stands for.
#pragma once

#include "grammar/recovery/simulation.h"
#include "semantic/history.h"
#include "tools/formatter/comments.h"

typedef struct {
    Span span;
    uint32_t shift; // how much further on it is in the finished copy
    Stack stack;    // of the parser, after it
    SymbolNumber terminal;
    bool is_declaration;
    const Symbol *symbol; // NULL for all but a name that is declared
} Word;

typedef struct {
    const Language *language;
    const Source *source; // borrowed
    CommentFinder comments;
    GArray *words; // Word, in order

    Simulation simulation; // holds the words' stacks

    // These two are of a finished copy of the source; see finishing.h.
    Unit *unit;
    SymbolHistory *history;
    // From a name's text to a GArray of Update: its declarations, the built-in one first.
    GHashTable *declarations;
} Index;

Index *index_new(const Language *language, Source *source, CommentStyle comments);
void index_free(Index *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Index, index_free)

static inline Word *word_at(const Index *index, guint position) {
    return &g_array_index(index->words, Word, position);
}

// How many words start before `offset`.
guint words_before(const Index *index, uint32_t offset);

// From a span of the finished copy to one of the source.
Span written_span(const Index *index, Span span);

// The word that has a symbol and touches `offset`; NULL if there is none.
const Word *name_around(const Index *index, uint32_t offset);

// Whether it is the token spelled so.
bool word_is(const Index *index, const Word *word, const char *spelling);

// What `name` would stand for at an offset in the finished copy; NULL if nothing.
const Symbol *visible_symbol(const Index *index, const char *name, uint32_t offset);
