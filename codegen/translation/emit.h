// From a checked tree to one self-contained C11 file.
#pragma once

#include "ast/unit.h"

typedef struct {
    bool omits_checks;   // of overflow and indices
    bool has_line_marks; // #line, so that a debugger steps through the source
} EmitOptions;

// The unit must have been checked without errors, and `out` be empty. Runtime errors are worded in
// the unit's locale.
void emit_c(Unit *unit, EmitOptions options, GString *out);
