// One mistake draws one error, however many repairs it takes.
#pragma once

#include "grammar/recovery/repair.h"

// Whether the error that `repair` mends only follows from one that has been reported.
bool is_echo(const Draft *draft, uint32_t error, const Repair *repair, const Repair *previous);

// Where the error is that `repair` goes on mending, or an empty span. `previous` is the repair
// before it, whose own error is at `reported`.
Span continued_error(const Draft *draft, const Repair *repair, const Repair *previous,
                     Span reported);
