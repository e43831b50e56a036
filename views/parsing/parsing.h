// The views of the parser generator at work.
#pragma once

#include "grammar/front_end.h"
#include "views/writing/output.h"

// `steps` is from parse_unit.
void show_trace(Output output, Unit *unit, const GArray *steps);
// `key` names the tree in JSON, where the abstract one may have taken "tree".
void show_parse_tree(Output output, Unit *unit, const GArray *steps, const char *key);

// These two are about a language, and write JSON documents of their own.
void show_grammar(Output output, const Language *language, bool states);

// `uses` counts the reductions by each rule. True if no alternative is missing.
bool show_coverage(Output output, const Language *language, const uint32_t *uses);
