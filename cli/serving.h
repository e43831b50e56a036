// The language server on standard input and output, where a header gives each message's length.
#pragma once

#include "cli/options.h"

// Goes on until the editor says `exit` or goes away.
Status serve(const Options *options);
