// Analyses that follow the paths through a checked routine.
#pragma once

#include "ast/unit.h"

// Finds reads of variables that are, or may be, unassigned. `symbols` holds every Symbol.
void check_initialization(Unit *unit, const GPtrArray *symbols);

// A function must not reach its end without returning.
void check_ends_in_return(Unit *unit, const Node *routine);

// A change to a copied array that nothing reads afterwards was probably meant for the caller.
void warn_of_lost_writes(Unit *unit, const Node *routine);
