// The whole command, as each executable's main calls it.
#pragma once

#include "cli/option_table.h"

// `implied` is the stage that the executable stands for. Returns the exit status.
int run_command(int argc, char *const *argv, Stage implied);
