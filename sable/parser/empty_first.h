// The look-aheads of a grammar in which some nonterminal has an empty FIRST set.
#pragma once

#include "sable/parser/first.h"
#include "sable/parser/lr0.h"

// The kernels must have their look-aheads. A grammar with no such nonterminal is left as it is.
void adjust_for_empty_first_sets(Collection *collection, const First *first);
