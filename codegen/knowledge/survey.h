// The two steps of working out effects.
#pragma once

#include "codegen/knowledge/effects.h"

typedef struct {
    const Routine *caller; // NULL in the initializer of a global
    Node *call;
    bool is_settled; // it has been followed, and nothing that it depends on has changed since
} CallSite;

// Notes what the tree says outright, and appends a CallSite to `calls` for each call.
void survey_program(Effects *effects, Node *program, GArray *calls);

// Writes travel from callee to caller, and sharing the other way, until nothing more is learnt.
void follow_calls(Effects *effects, GArray *calls, uint32_t symbol_count);
