// The C names of a program's variables and routines. No list of what C's headers declare could be
// complete, so there is none. A routine or a global gets `_` after its name, which no header's has.
// A local keeps its name, and hides any function or type; a macro is undefined. Emitted C never
// shadows a name of its own.
#pragma once

#include "support/names.h"

#include <glib.h>
#include <stdbool.h>

typedef struct Identifiers Identifiers;

Identifiers *identifiers_new(void);
void identifiers_free(Identifiers *identifiers);

// The result is `wanted` or like it, and lasts as long as `identifiers`.
const char *identifiers_claim(Identifiers *identifiers, const char *wanted, bool is_file_scope);

// Names are given back in the reverse of the order in which they were claimed.
uint32_t identifiers_mark(const Identifiers *identifiers);
void identifiers_release(Identifiers *identifiers, uint32_t mark);

// To stand between the headers and the program.
void append_undefinitions(const Identifiers *identifiers, GString *out);
