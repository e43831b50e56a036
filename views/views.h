// What shows a stage to a person or a script. Views read the stages; no stage reads a view.
#pragma once

#include "ast/unit.h"
#include "grammar/front_end.h"
#include "semantic/history.h"
#include "views/json.h"

#include <stdio.h>

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_DOT,
} Format;

// Views write to `stream` and leave it to the caller to check for a failed write.
typedef struct {
    FILE *stream;
    Format format;
    Locale locale;
    // With FORMAT_JSON, the views of a unit add their members to this one document.
    Json *json;
} Output;

// `tokens` is from scan_unit and `steps` from parse_unit.
void show_tokens(Output output, Unit *unit, const GArray *tokens);
void show_trace(Output output, Unit *unit, const GArray *steps);
// `key` names the tree in JSON, where the abstract one may have taken "tree".
void show_parse_tree(Output output, Unit *unit, const GArray *steps, const char *key);

// These two need a unit that parsed without errors. Checking rewrites the tree: show the plain one
// before it, and the typed one after.
void show_ast(Output output, Unit *unit, bool typed);
void show_symbols(Output output, Unit *unit, const SymbolHistory *history, bool snapshots);

// As JSON, or as text in the GNU form.
void show_diagnostics(Output output, Unit *unit, bool colored);

// This view and the next are about a language, and write JSON documents of their own.
void show_grammar(Output output, const Language *language, bool states);

// `uses` counts the reductions by each rule. True if no alternative is missing.
bool show_coverage(Output output, const Language *language, const uint32_t *uses);

// Runs every stage on `unit`, which must be fresh, and writes the page. False, with nothing
// written, if the source is past the page's size limit; `error` then says so.
bool show_explorer(Output output, Unit *unit, CommentStyle comments, GError **error);
