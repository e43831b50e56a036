// One mistake draws one error, however many repairs it takes.
#pragma once

#include "grammar/recovery/repair.h"

// Whether the error that `repair` mends only follows from one that has been reported. `previous`
// is the repair before it.
bool is_echo(const Draft *draft, uint32_t error, const Repair *repair, const Repair *previous);
