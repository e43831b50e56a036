// What SableCC and javac ask of a grammar, apart from its automata.
#pragma once

#include "sable/grammar.h"
#include "support/diagnostics.h"

// Resolves the names, supplies the default transformations and reports the errors and warnings.
void grammar_check(Grammar *grammar, Diagnostics *diagnostics);
