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
    const Symbol *caller; // NULL in the initializer of a global
    const Symbol *callee;
    Node *call;
    bool passes_references;
    bool may_be_tail_call; // to the caller itself
    bool is_settled;       // it has been followed, and nothing that it depends on has changed since
} CallSite;

// Appends a CallSite to `calls` for each call.
void survey_program(Effects *effects, Node *program, GArray *calls);

// For a call that is no tail call.
void note_recursion(Effects *effects, const CallSite *site);

// The variable under a place or a REFERENCE; NULL for any other expression.
const Symbol *root_symbol(Node *node);

void note_written(Effects *effects, const Symbol *variable);
