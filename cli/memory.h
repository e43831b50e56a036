// Room for the stages to work in.
#pragma once

#include "cli/options.h"

typedef Status Work(const Options *options);

// Runs `work` on a stack deep enough to walk the tallest tree. Should memory run out, the
// process ends with a message and STATUS_FAILURE.
Status run_with_room(Work *work, const Options *options);
