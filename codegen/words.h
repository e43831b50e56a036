// Finding names in the C that has been emitted.
#pragma once

#include <stddef.h>

// The first identifier, passing over literals and members. NULL if there is none.
const char *find_identifier(const char *code, size_t *length);

// The same, but quick to pass over most names that are not shaped like `rt_...` or `RT_...`.
const char *find_runtime_name(const char *code, size_t *length);
