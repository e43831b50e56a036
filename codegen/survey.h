// The first half of working out effects: what the tree says outright, before calls are followed.
#pragma once

#include "codegen/effects.h"

// How the bits of Places are dealt out. Global strings and arrays have the most, since a false
// match costs them a copy.
enum {
    GLOBAL_SCALAR_BITS = 8,
    GLOBAL_MEMORY_BITS = 39,
    GLOBAL_BITS = GLOBAL_SCALAR_BITS + GLOBAL_MEMORY_BITS,
    LOCAL_BITS = 16,
};
typedef struct {
    const Routine *caller; // NULL in the initializer of a global
    Node *call;
    bool is_in_tail_position;
} CallSite;

// Appends a CallSite to `calls` for each call.
void survey_program(Effects *effects, Node *program, GArray *calls);

// The variable under a place or a REFERENCE; NULL for any other expression.
const Symbol *root_symbol(Node *node);

// `writer` may be NULL, as a CallSite's caller may.
void note_written(Effects *effects, const Routine *writer, const Symbol *variable);
