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
} Word;

typedef struct {
    const Language *language;
    Source *source; // borrowed
    const LexicalRules *rules;
    Unit *scanned; // has all the comments, even where the parser gave up
    GArray *words; // Word, in order

    LrDriver driver; // holds the words' stacks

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

// The word that has a symbol and touches `offset`; NULL if there is none.
const Word *name_around(const Index *index, uint32_t offset);

// Whether it is the token spelled so.
bool word_is(const Index *index, const Word *word, const char *spelling);

// What `name` would stand for at an offset; NULL if nothing.
const Symbol *visible_symbol(const Index *index, const char *name, uint32_t offset);
