// The C names of a program's variables and routines, which must not clash with those in C's
// headers. A routine or a global gets `_` after its name, as no name in a header has. A local keeps
// its name: it may hide a function or a type, and a macro of that name is undefined.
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

// The #undef lines, which go between the headers and the program.
void append_undefinitions(const Identifiers *identifiers, GString *out);
