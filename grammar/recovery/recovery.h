// Error recovery, for any language: see docs/recovery.md.
#pragma once

#include "grammar/recovery/stream.h"

// Reads the whole file into the stream, and reports and repairs each syntax error on the way. Lists
// its guesses in the unit's `damage`. If it gives up, the rest of the file is one error token.
void repair_stream(TokenStream *stream);
