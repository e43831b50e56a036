// Error recovery, for any language: see docs/recovery.md.
#pragma once

#include "grammar/recovery/draft.h"

// Reads the whole file into the draft, and reports and mends each syntax error on the way. Lists
// its guesses in the unit's `damage`. If it gives up, the rest of the file is one error token.
void mend_draft(Draft *draft);
