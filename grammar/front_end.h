// From source text to tokens and to the tree, in the unit's language.
#pragma once

#include "grammar/tables/tables.h"

typedef enum {
    STEP_SHIFT,   // `token` is pushed, and `target` is the new state
    STEP_REDUCE,  // by `rule`; `target` is the state after the goto
    STEP_ERROR,   // `token` has no action in the current state
    STEP_POP,     // recovery drops the top of the stack
    STEP_DISCARD, // recovery drops `token`
    STEP_ACCEPT,  // at the end of the file, which is not shifted
} StepKind;

// One move of the real parser. Replayed from state 0, the steps give its stack at any moment.
typedef struct {
    StepKind kind;
    Token token; // the lookahead
    RuleNumber rule;
    StateNumber target;
} ParseStep;

// Scans without parsing and reports lexical errors. The array of Token holds no comments, white
// space or end of file.
GArray *scan_unit(Unit *unit, CommentStyle comments);

// Sets the unit's `program` and `damage`, and reports lexical and syntax errors. `steps` is an
// array of ParseStep to fill, or NULL. The unit must be new: a parse may empty it to start over.
void parse_unit(Unit *unit, CommentStyle comments, GArray *steps);

// For a unit that `wants_judge`: the same parse, but each guess is tried on the checker too.
void parse_again(Unit *unit, Judge *judge);
