// The second half of working out effects: writes travel from callee to caller, and sharing the
// other way, until nothing more is learnt.
#pragma once

#include "codegen/survey.h"

// `calls` holds the survey's CallSite.
void follow_calls(Effects *effects, GArray *calls, uint32_t symbol_count);
