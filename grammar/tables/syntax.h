// A Syntax is all that the views of scanning and parsing know of a language. One is made from each
// of our flex and bison files, and one from any SableCC grammar at run time.
#pragma once

#include "grammar/tables/automaton.h"
#include "support/diagnostics.h"
#include "support/source.h"

// The same four in every language, for whatever colours source code.
typedef enum {
    CATEGORY_PUNCTUATION,
    CATEGORY_KEYWORD,
    CATEGORY_NAME,
    CATEGORY_LITERAL,
} TokenCategory;

typedef struct {
    const char *name; // as --tokens shows it
    TokenCategory category;
    bool is_shown_as_its_text; // rules write it as `'senao'`, so its text need not be added
    Span span;                 // of its definition in the grammar's file, if there is one
} TokenClass;

typedef enum {
    STEP_SHIFT,   // `token` is pushed, and `target` is the new state
    STEP_REDUCE,  // by `rule`; `target` is the state after the goto
    STEP_ERROR,   // `token` has no action in the current state
    STEP_POP,     // recovery drops the top of the stack
    STEP_DISCARD, // recovery drops `token`
    STEP_ACCEPT,  // at the end of the file, which is not shifted
} StepKind;

// One move of a parser. Replayed from state 0, the steps give its stack at any moment.
typedef struct {
    StepKind kind;
    Token token; // the lookahead
    RuleNumber rule;
    StateNumber target;
} ParseStep;

// Whoever makes a Syntax puts it first in a struct that has what `scan` and `parse` need.
typedef struct Syntax Syntax;
struct Syntax {
    const char *name;                // for scripts: "sarapatel", or the path of the grammar
    const char *title;               // for people
    Source *grammar;                 // the file that it was read from at run time; or NULL
    const TokenClass *token_classes; // by terminal, from 0
    const Automaton *automaton;      // NULL if it can only scan

    // For these two, `diagnostics` must be empty.
    // Reports the lexical errors, and returns a new array of Token. That has no comments, white
    // space, invalid tokens or end of file.
    GArray *(*scan)(const Syntax *syntax, Source *source, Diagnostics *diagnostics);
    // Scans and parses, and reports the errors of both. `steps` is an array of ParseStep to fill,
    // or NULL. True if the parser got to accept, which it may do after recovering from errors.
    bool (*parse)(const Syntax *syntax, Source *source, Diagnostics *diagnostics, GArray *steps);
};
