// Minimisation.
#pragma once

#include "sable/scanner/dfa.h"

// Merges the states that no text tells apart. The others keep their order.
void hopcroft_minimise(Dfa *dfa);
