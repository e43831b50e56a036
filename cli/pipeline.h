// A whole run: every file through its stages, then the output, then the program.
#pragma once

#include "cli/options.h"

// Returns a Status, or that of the program.
int run_pipeline(const Options *asked);
