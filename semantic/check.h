// Semantic analysis: names, types and flow.
#pragma once

#include "ast/unit.h"
#include "semantic/history.h"

// Checks the unit's program, which may be one that the parser recovered, and rewrites it in place
// into the typed tree. `history` may be NULL.
void check_unit(Unit *unit, SymbolHistory *history);
