// What a language tells the shared error recovery about itself. Each has a table of these, in
// grammar/LANGUAGE_advice.c. Tokens are named by their spelling.
#pragma once

#include "grammar/front_end.h"

// A nonterminal in words, for "expected ...".
typedef struct {
    const char *nonterminal;
    const char *words;
} Phrase;

// Something brought from another language that needs more than "write this instead"; plain
// synonyms, such as `&&` for `e`, are shared by all in recovery/synonyms.c. A habit is considered
// only near a syntax error, and only if the parse goes on once it is mended.
typedef struct {
    const char *written; // its forms, with ", " between them; each is one token or several
    const char *read_as; // tokens, with spaces between them; NULL to give up the statement
    const char *message;
    const char *inside; // the keyword of the construct in which alone it applies, or NULL
} Habit;

struct Advice {
    const char *block_opener;
    const char *block_closer;
    const Phrase *phrases; // the widest first; ends in NULLs
    const Habit *habits;   // ends in NULLs
};
