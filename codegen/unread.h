// Variables that are never read, of which a C compiler would warn. Only the finished C can tell:
// a source program may read an array where C needs just its known length.
#pragma once

#include "codegen/lines.h"

// What a search needs. It is kept from one function to the next.
typedef struct Unread Unread;

Unread *unread_new(void);
void unread_free(Unread *unread);

// Leaves `declared` only in those lines of a function whose variable is never read.
void find_unread(Unread *unread, Line *first);
