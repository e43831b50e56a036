// The two steps of working out effects.
#pragma once

#include "codegen/knowledge/effects.h"

typedef struct {
    const Routine *caller; // NULL in the initializer of a global
    Node *call;
    bool is_done; // it has been followed, and nothing that it depends on has changed since
} CallSite;

// Notes what each routine reads and writes by itself, and adds a CallSite to `calls` for each call.
void survey_program(Effects *effects, Node *program, GArray *calls);

// Adds each routine's effects to its callers', and finds the shared parameters, until none changes.
void follow_calls(Effects *effects, GArray *calls, uint32_t symbol_count);
