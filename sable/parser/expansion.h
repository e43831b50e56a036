// From productions with `?`, `*` and `+` to plain rules.
#pragma once

#include "sable/parser/rules.h"
#include "support/diagnostics.h"

// Token i becomes the terminal FIRST_OWN_SYMBOL + i. The nonterminals are $accept, the productions
// in their order, and then the lists. Reports a grammar that is too large, and returns false.
bool expand_productions(Rules *rules, const Grammar *grammar, Diagnostics *diagnostics);
