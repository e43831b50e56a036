// From source text to tokens and to the tree, in the unit's language.
#pragma once

#include "grammar/tables/tables.h"

// Scans without parsing and reports lexical errors. The array of Token holds no comments, white
// space or end of file.
GArray *scan_unit(Unit *unit, CommentStyle comments);

// Sets the unit's `program` and `damage`, and reports lexical and syntax errors. `steps` is an
// array of ParseStep to fill, or NULL. The unit must be new: a parse may empty it to start over.
void parse_unit(Unit *unit, CommentStyle comments, GArray *steps);
