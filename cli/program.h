// From the emitted C to an executable file, or to a running program.
#pragma once

#include "cli/options.h"

bool write_executable(const Options *options, const GString *code, Sink *sink, GError **error);

// Replaces this process with the program, which inherits our streams. Returns only on failure.
void exec_program(const Options *options, const GString *code, GError **error);
