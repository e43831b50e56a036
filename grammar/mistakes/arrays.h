// The actions of the error productions for brackets in the wrong place. Each reports a mistake and
// builds what was meant.
#pragma once

#include "ast/build.h"

// For `real notas[4]`, where the size is part of the type: moves the `sizes` into it.
Node *move_sizes(Unit *unit, Node *type, Identifier name, NodeList sizes, Span sizes_span);

// For the variable `inteiro[] v` and the parameter `inteiro[3] v`.
Node *refuse_open_size(Unit *unit, Span brackets);
Node *refuse_parameter_size(Unit *unit, Span brackets);

// For Softy's `int v(4)`, which draws only a warning.
Node *accept_round_size(Unit *unit, Span parentheses, Node *size);
