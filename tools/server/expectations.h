// What the grammar allows after the words that left the stack `before`.
#pragma once

#include "grammar/recovery/simulation.h"

// Whether a correct program could have the token there.
bool expects_token(Simulation *simulation, Stack before, SymbolNumber terminal);

// Whether it could have a name there that is used, and not one that is being declared.
bool expects_known_name(Simulation *simulation, Stack before, SymbolNumber name);
