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

// It repeats what following the calls needs, so that only a few of them are looked up in the tree.
typedef struct {
    const Routine *routine; // that makes the call; NULL in the initializer of a global
    RoutineEffects *caller; // NULL likewise
    const RoutineEffects *callee;
    Node *call;
    bool passes_references;
    bool may_be_tail_call; // to `routine` itself
} CallSite;

// Appends a CallSite to `calls` for each call.
void survey_program(Effects *effects, Node *program, GArray *calls);

// For a call that is no tail call.
void note_recursion(Effects *effects, const CallSite *site);

// The variable under a place or a REFERENCE; NULL for any other expression.
const Symbol *root_symbol(Node *node);

// `writer` may be NULL, as a CallSite's caller may.
void note_written(Effects *effects, const Routine *writer, const Symbol *variable);
