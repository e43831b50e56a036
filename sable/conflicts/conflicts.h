// The errors of a grammar that has conflicts.
#pragma once

#include "sable/parser/tables.h"
#include "sable/scanner/shortest_texts.h"

// Reports an error for each cause, and at least one. The tables must have conflicts. With no
// `scanner`, the examples have the names of tokens in place of their texts.
void report_conflicts(const ParserTables *tables, const Dfa *scanner, const ShortestTexts *samples,
                      Diagnostics *diagnostics);
