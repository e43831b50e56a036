// How a file is to be read, where its text can be read in more than one way.
#pragma once

#include "lexer/scanner.h"

// Flat or nested comments, whichever `comments` asks for or, if that is automatic, the file needs;
// wary if the file has a lexical error even so. Reports nothing.
Reading choose_reading(Unit *unit, const Lexicon *lexicon, CommentStyle comments);

// A trial is a pass over the file that leaves no diagnostics and no damage behind.
typedef struct {
    Unit *unit;
    Diagnostics *diagnostics; // the unit's own, set aside
} Trial;

typedef enum {
    VERDICT_CLEAN,
    VERDICT_WARNINGS,
    VERDICT_ERRORS,
} Verdict;

Trial trial_begin(Unit *unit);
Verdict trial_end(Trial trial);
