// The actions of Sarapatel's error productions. Each reports a mistake and builds what was meant.
#pragma once

#include "ast/build.h"

// Appends declarations that come after the commands or routines of `earlier`.
NodeList append_late(Unit *unit, NodeList earlier, NodeList declarations);

// For `real notas[4]`: moves the `sizes` after the name into the type.
Node *move_sizes(Unit *unit, Node *type, Identifier name, NodeList sizes, Span sizes_span);

// For `inteiro[] v << ...` and the parameter `inteiro[3] v`.
Node *refuse_open_size(Unit *unit, Span brackets);
Node *refuse_parameter_size(Unit *unit, Span brackets);
