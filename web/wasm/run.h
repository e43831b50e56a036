// One run of a program, a slice of time at a time. Each function adds members to an answer.
#pragma once

#include "tools/server/json.h"
#include "views/running/running.h"

typedef struct Run Run;

// NULL, with a "refusal", if the program or its arguments are at fault.
Run *run_start(const cJSON *question, Locale locale, Json *answer);
void run_free(Run *run);

// NULL ends the input.
void run_give_input(Run *run, const char *text);
void run_advance(Run *run, const cJSON *question, Json *answer);

// The calls under way, with their variables, and the desk check so far.
void run_inspect(Run *run, Json *answer);
