// Running the program on the built-in machine, with our own streams and signals.
#pragma once

#include "cli/options.h"

// The compiler's latest file must have no errors. Returns the program's status.
int interpret(const Options *options, Compiler *compiler);
