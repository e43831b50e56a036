// What a language tells the shared error recovery about itself. Each has a table of these, in
// grammar/advice/LANGUAGE.c. Tokens are named by their spelling.
#pragma once

#include "grammar/tables/tables.h"

// A nonterminal in words, for "expected ...".
typedef struct {
    const char *nonterminal;
    const char *words;
} Phrase;

typedef enum {
    FIX,   // its reading is what the author meant
    GUESS, // its reading only lets the parse go on
    SKIP,  // the statement is given up
    STRAY, // it only explains a stray character that nothing better explains
} Treatment;

// Something brought from another language that needs more than "write this instead"; plain
// synonyms, such as `&&` for `e`, are shared by all in recovery/synonyms.c. A habit is sought only
// near a syntax error.
//
// `written` is forms with ", " between them, and a form is pieces on one line with spaces between
// them. A piece is the text of a token or of several, an abbreviation of recovery/synonyms.c, or:
//
//   NAME, VALUE, TYPE  a name; a literal; any language's word for a type
//   NAMES              names with commas between them
//   OPERATOR           + - * / or %
//   SIZES, CONTENTS    any number of `[...]`; all up to a ')' or a ';'
//   PARAMETERS         all up to a ')'
//   EXP, SUM           an expression; one side of a comparison
//   PLAIN, OPERAND     a SUM, or an operand, with no call: it may be moved or repeated
//   PLACE              such an operand that is a variable or an element
//   STEADY             a PLAIN that the block after it cannot change
//   UNBRACKETED        an EXP where only '(' can stand
//
// Those are captured as $1, $2 and so on. These are not:
//
//   SAME               the first NAME again
//   START, EOL, TEXT   where a statement starts; where a line ends; where a string comes next
//   LEVEL, WORDED      where a block may end; an `else` or `fimse` that ends one opened by `then`
//   BODY               what follows is a block that lacks its opener
//   NEXT, NOT          the rest of the form comes next, or does not, and is no part of the habit
//
// `read_as` is what to put in its place, with spaces between: tokens or their synonyms, GETS, a
// `name, a number, $1, ($1) for parentheses unless it is one operand, "\n" for a new line and
// "\n;" for one that ends a statement.
typedef struct {
    Treatment treatment;
    const char *written;
    const char *read_as; // NULL for SKIP and STRAY
    const char *message;
    const char *inside; // the keyword of the only construct in which it applies, or NULL
} Habit;

struct Advice {
    const char *block_opener;
    const char *block_closer;
    const Phrase *phrases; // the widest first; ends in NULLs
    const Habit *habits;   // ends in NULLs
    const char *other_block_words[2];
};
