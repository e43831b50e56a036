// What a nonterminal that no text can begin does to the parser.
#pragma once

#include "sable/parser/first.h"
#include "sable/parser/lr0.h"

// The kernels must have their look-aheads. A grammar with no such nonterminal is left as it is.
void adjust_for_barren_nonterminals(Collection *collection, const First *first);
