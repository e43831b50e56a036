// A whole run: every file through its stages, then the output, then the program.
#pragma once

#include "cli/options.h"

Status run_pipeline(const Options *options);
