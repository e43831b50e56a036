// The C names of a program's variables and routines. A source name stays as it is, unless C has
// a use for it or it is in use already: emitted C never shadows a name.
#pragma once

#include "support/names.h"

#include <stdbool.h>

typedef struct Identifiers Identifiers;

Identifiers *identifiers_new(void);
void identifiers_free(Identifiers *identifiers);

// The result is `wanted` or like it, and lasts as long as `identifiers`.
const char *identifiers_claim(Identifiers *identifiers, const char *wanted, bool is_file_scope);

// Names are given back in the reverse of the order in which they were claimed.
uint32_t identifiers_mark(const Identifiers *identifiers);
void identifiers_release(Identifiers *identifiers, uint32_t mark);

// Temporaries are t1, t2... This is N for a name that reads tN, otherwise 0.
uint32_t temporary_number(const char *name);
