// The parts of codegen/runtime/ that a program uses.
#pragma once

#include "support/messages.h"

// Appends what `program` (texts in C, ending in NULL) calls on, with its messages in `locale`.
void append_runtime(GString *out, const char *const *program, Locale locale);
