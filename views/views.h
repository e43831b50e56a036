// What shows a stage to a person or a script. Views read the stages; no stage reads a view.
#pragma once

#include "ast/unit.h"
#include "semantic/history.h"
#include "views/diagnostics.h"
#include "views/parsing/parsing.h"

// These two need a unit that parsed without errors. Checking rewrites the tree: show the plain one
// before it, and the typed one after.
void show_ast(Output output, Unit *unit, bool typed);
void show_symbols(Output output, Unit *unit, const SymbolHistory *history, bool snapshots);
