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

// Runs every stage on `unit`, which must be fresh, and writes the page. False, with nothing
// written, if the source is past the page's size limit; `error` then says so.
bool show_explorer(Output output, Unit *unit, CommentStyle comments, GError **error);
