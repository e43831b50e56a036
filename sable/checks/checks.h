// What SableCC and javac ask of a grammar, apart from its automata.
#pragma once

#include "sable/grammar.h"
#include "support/diagnostics.h"

// Resolves the names, supplies the default transformations and reports the errors and warnings.
void grammar_check(Grammar *grammar, Diagnostics *diagnostics);

// What Java calls to get an element of a node: "getLeftExp".
const char *getter_name(Arena *arena, const Element *element);
