// Reading the text of a SableCC 3 grammar.
#pragma once

#include "sable/grammar.h"
#include "support/diagnostics.h"
#include "support/source.h"

// Never NULL: after a syntax error, it reads on. The grammar keeps no pointer into `source`.
Grammar *grammar_read(const Source *source, Diagnostics *diagnostics);
void grammar_free(Grammar *grammar);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Grammar, grammar_free)
