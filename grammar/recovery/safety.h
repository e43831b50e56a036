// The rule that keeps a fix from changing what a program means.
#pragma once

#include "ast/unit.h"

typedef enum {
    FIX_FROM_SEARCH, // nothing is known of it but that the program then parses
    FIX_FROM_RULE,   // a table row, or a rule of the scanner or the checker, says that the two
                     // forms mean the same
} FixOrigin;

// Whether `edits`, an array of Edit, may be offered as a fix.
bool fix_is_safe(const Unit *unit, const GArray *edits, FixOrigin origin);

// Takes the fix away from each diagnostic whose fix is not safe, or is on a line where the
// parser had to guess.
void withdraw_unsafe_fixes(Unit *unit);
