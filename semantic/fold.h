// Constant folding, on demand: the tree stays as it was written.
#pragma once

#include "ast/language.h"
#include "ast/node.h"

// True if the checked expression is an integer known at compile time, whose evaluation has no
// effect and cannot fail.
bool fold_integer(const Language *language, const Node *node, int64_t *value);
