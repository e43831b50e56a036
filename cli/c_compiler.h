// Running the C compiler on the code that we emitted.
#pragma once

#include "cli/options.h"
#include "cli/system.h"

// Whether the run may go on with the built-in machine if no executable can be made or started.
bool may_fall_back_on_machine(const Options *options);

// Any of the usual ones.
bool is_c_compiler_installed(void);

// The compiler's path, its own arguments and ours, but no file names. NULL if it is not found.
GStrv c_compiler_command(const Options *options, const GString *code, GError **error);

// Returns the executable, open for reading and already deleted from its folder, or NO_FILE.
OpenFile compile_c(const Options *options, GStrv command, const GString *code, GError **error);
