// Semantic analysis: names, types and flow.
#pragma once

#include "ast/unit.h"
#include "semantic/history.h"

// What a caller wants to see on the way. Each may be NULL.
typedef struct Analysis Analysis;
struct Analysis {
    GArray *steps; // ParseStep
    SymbolHistory *history;
    // Called before the checker changes the tree. It returns false to stop there.
    bool (*after_parse)(Analysis *analysis);
};

// Parses a new unit, and checks its program, which may be one that the parser recovered. The
// checker rewrites it in place into the typed tree. Returns whether the parse found no error.
bool analyse_unit(Unit *unit, CommentStyle comments, Analysis *analysis);
