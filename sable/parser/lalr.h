// The LALR(1) look-aheads of an LR(0) collection.
#pragma once

#include "sable/parser/lr0.h"

// Gives each reduction the terminals that may come after it. False if the collection grows too
// large for that.
bool add_lookaheads(Collection *collection);
