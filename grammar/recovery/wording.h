// Syntax errors in words.
#pragma once

#include "grammar/recovery/repair.h"

// Reports the mistake that `repair` undoes, before it is made; `error` is the rejected token.
// `fix` is its edits if they are certain, or NULL.
void report_repair(Draft *draft, uint32_t error, const Repair *repair, const GArray *fix);

// What could stand at `position`: "an operator, '|' or ')'". NULL if that is too much to list.
char *describe_expected(Draft *draft, uint32_t position);

// What does stand there: "'senao'", "the end of the file".
char *describe_found(const Draft *draft, uint32_t position);
