// The parts of codegen/runtime/ that a program uses.
#pragma once

#include "support/messages.h"

// Appends the parts that `program` uses, with messages in `locale`. `program` ends in NULL.
void append_runtime(GString *out, const char *const *program, Locale locale);
