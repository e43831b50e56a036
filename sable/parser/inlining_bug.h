// The transformations on which SableCC crashes when it inlines a production.
#pragma once

#include "sable/parser/tables.h"

// Reports each of them. The grammar's transformations must be sound.
void check_inlined_transformations(const ParserTables *tables, Diagnostics *diagnostics);
