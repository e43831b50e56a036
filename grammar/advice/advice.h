// What a language tells the shared error recovery about itself. Each has a table of these, in
// grammar/advice/LANGUAGE.c. Tokens are named by their spelling.
#pragma once

#include "grammar/tables/tables.h"

// A nonterminal in words, for "expected ...".
typedef struct {
    const char *nonterminal;
    const char *words;
} Phrase;

// Something brought from another language that needs more than "write this instead"; plain
// synonyms, such as `&&` for `e`, are shared by all in recovery/synonyms.c. A habit is sought only
// near a syntax error.
typedef struct {
    // Its forms, with ", " between them. A form is pieces with spaces between them: the text of a
    // token or of several, COMMA, NAME, TYPE, VALUE (a literal), or ^ for a statement's start.
    const char *written;
    // The tokens to put in its place, with spaces between them; NULL to give up the statement.
    const char *read_as;
    const char *message;
    const char *inside; // the keyword of the only construct in which it applies, or NULL
} Habit;

// As `read_as`: the habit only explains a stray character that nothing better explains.
#define NO_READING "?"

struct Advice {
    const char *block_opener;
    const char *block_closer;
    const Phrase *phrases; // the widest first; ends in NULLs
    const Habit *habits;   // ends in NULLs
};
