// Running the C compiler on the code that we emitted.
#pragma once

#include "cli/options.h"
#include "cli/system.h"

// False if none is installed, and the user has named none.
bool expects_c_compiler(const Options *options);

// The compiler's path, its own arguments and ours, but no file names. NULL if it is not to be had.
GStrv c_compiler_command(const Options *options, GError **error);

// The executable, open for reading and already without a name; or NO_FILE.
OpenFile compile_c(const Options *options, GStrv command, const GString *code, GError **error);
