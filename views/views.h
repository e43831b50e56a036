// What shows a stage to a person or a script. Views read the stages; no stage reads a view.
#pragma once

#include "semantic/history.h"
#include "views/parsing/parsing.h"

// `tokens` is from scan_unit.
void show_tokens(Output output, Unit *unit, const GArray *tokens);

// These two need a unit that parsed without errors. Checking rewrites the tree: show the plain one
// before it, and the typed one after.
void show_ast(Output output, Unit *unit, bool typed);
void show_symbols(Output output, Unit *unit, const SymbolHistory *history, bool snapshots);

// As JSON, or as text in the GNU form.
void show_diagnostics(Output output, Unit *unit, bool colored);

// False if the source is past the explorer's size limit.
bool fits_explorer(const Unit *unit, CommentStyle comments, GError **error);
// The page, or in JSON its data alone. `dumps` has the JSON of the grammar, then of the stages.
void show_explorer(Output output, const Unit *unit, const char *dumps);
