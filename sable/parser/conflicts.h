// The errors of a grammar that has conflicts.
#pragma once

#include "sable/parser/tables.h"

// Reports at least one error if the tables have conflicts, and otherwise nothing.
void report_conflicts(const ParserTables *tables, Diagnostics *diagnostics);
