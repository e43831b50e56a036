// What the grammar allows at a place in a file, even one with errors before that place.
#pragma once

#include "grammar/recovery/simulation.h"
#include "tools/server/index.h"

typedef struct {
    Simulation simulation;
    Stack stack;
} Expectations;

// After the first `count` words.
Expectations expectations_after(const Index *index, guint count, CommentStyle comments);
void expectations_clear(Expectations *expectations);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Expectations, expectations_clear)

// Whether a correct program could have the token there.
bool expects_token(Expectations *expectations, SymbolNumber terminal);

// Whether it could have a name there that is used, and not one that is being declared.
bool expects_known_name(Expectations *expectations, SymbolNumber name);
