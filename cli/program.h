// From the emitted C to an executable file, or to a running program.
#pragma once

#include "cli/options.h"

bool write_executable(const Options *options, const GString *code, Sink *sink, GError **error);

// This process becomes the program, which so gets our streams and signals and gives its own
// status. It returns only on failure.
void become_program(const Options *options, const GString *code, GError **error);
