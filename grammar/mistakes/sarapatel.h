// The actions of Sarapatel's error productions. Each reports a mistake and builds what was meant.
#pragma once

#include "ast/build.h"

// Appends declarations that come after the commands or routines of `earlier`.
NodeList append_late(Unit *unit, NodeList earlier, NodeList declarations);

// For `const: inteiro dias;`: gives an ERROR node as the value.
Node *refuse_missing_value(Unit *unit, Identifier name);
