// Semantic analysis: names, types and flow.
#pragma once

#include "ast/unit.h"
#include "semantic/history.h"

// Checks the unit's program, which may be one that the parser recovered, and rewrites it in place
// into the typed tree. Where the parser had to guess, it may first get a better tree to check.
// `history` may be NULL.
void check_unit(Unit *unit, SymbolHistory *history);
