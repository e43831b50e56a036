// The whole command, from its words to its exit status.
#pragma once

#include "cli/option_table.h"

// `implied` is the stage that the executable stands for.
int run_command(char *const *argv, StageSet implied);
