// Tokens that build, and do not do what their author meant.
#pragma once

#include "sable/scanner/shortest_texts.h"
#include "support/diagnostics.h"

void warn_of_tokens(const Dfa *dfa, const ShortestTexts *texts, Diagnostics *diagnostics);
