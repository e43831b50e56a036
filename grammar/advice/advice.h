// What error recovery knows of one language and of its users' habits. Each language has its tables
// in grammar/advice/LANGUAGE.c. Tokens are named by their spelling.
#pragma once

#include "grammar/tables/tables.h"

// A habit is something that students bring from another language. Here are three:
//
//   FIX("SUM != SUM", "nao ( $1 = $2 )", "there is no operator for 'different': ...")
//   GUESS("**|^", "*", "this language has no operator for powers: ...")
//   ADVISE("switch", "there is no 'switch': ...", .where = STATEMENT_START)
//
// The first string is a pattern for tokens on one line. `a|b` matches either word, and a word in
// capitals matches what it says: a NAME, several NAMES with commas between them, a literal VALUE, a
// TYPE of any language, an OPERAND such as `v[i]`, a SUM, an EXPRESSION, any number of SIZES in
// square brackets, or ANYTHING up to a `)` or a `;`. The text that these match is $1, $2 and so on.
//
// The second string is what the parser reads instead. `($1)` gets its parentheses only if it is
// more than one operand.
//
// Habits are sought only at a syntax error. The one that starts earliest wins, and then the one
// that comes first in its table. A NULL message is "LANGUAGE writes 'x' here, not 'y'".

// The two forms always mean the same, so --fix may write one for the other.
#define FIX(...)                                                                                   \
    { .treatment = TREAT_FIX, .written = __VA_ARGS__ }
// The second form only lets the parse go on.
#define GUESS(...)                                                                                 \
    { .treatment = TREAT_GUESS, .written = __VA_ARGS__ }
// There is no second form, and the statement is skipped.
#define ADVISE(pattern, ...)                                                                       \
    { .treatment = TREAT_SKIP, .written = pattern, .message = __VA_ARGS__ }

typedef enum {
    TREAT_FIX,
    TREAT_GUESS,
    TREAT_SKIP,
} Treatment;

typedef enum {
    ANYWHERE,
    STATEMENT_START,
    WHOLE_STATEMENT,
    LINE_END,
    IN_CONDITION,    // of an `if` or a `while`
    FOR_PARENTHESIS, // where only `(` may come
    BEFORE_BODY,     // several statements follow, and their block has no opener
    NOT_BEFORE_BODY,
    LEVEL_WITH_OPENER, // its line is indented like the line that opened its block
    ENDS_THEN_BLOCK,   // the same, and a word such as `then` opened the block
    INDENTED_IN_BLOCK,
} Context;

typedef struct {
    Treatment treatment;
    Context where;
    const char *written;
    const char *read_as;
    const char *message;
    // The rest are optional conditions.
    const char *inside;     // the keyword of a construct around it
    const char *before;     // a pattern that must come next
    const char *not_before; // one that must not
} Habit;

// What "expected ..." calls a nonterminal.
typedef struct {
    const char *nonterminal;
    const char *description;
} NonterminalName;

struct Advice {
    const char *block_opener;
    const char *block_closer;
    const char *other_block_words[2];
    const NonterminalName *nonterminals; // the widest first; ends in NULLs
    const Habit *habits;                 // ends in NULLs
    const char *comma_message;           // where a comma is no token, and no habit explains one
    // The nonterminals in which a name is one that has been declared, for an editor to complete.
    // Ends in NULL.
    const char *name_users[3];
};
