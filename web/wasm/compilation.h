// The answers to "compile" and "state".
#pragma once

#include "tools/server/json.h"
#include "views/writing/output.h"

// It is kept after its answer, for the states of its grammar.
typedef struct Compilation Compilation;

Compilation *compilation_new(const cJSON *question, Locale locale, Json *answer);
const char *compilation_output(const Compilation *compilation);
void compilation_give_state(const Compilation *compilation, const cJSON *question, Json *answer);
void compilation_free(Compilation *compilation);
