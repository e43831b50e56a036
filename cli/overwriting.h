// Saving new text in a source file, for --write.
#pragma once

#include "cli/options.h"

// `old` is what the file holds now. Shows what goes wrong.
Status overwrite_source(const Options *options, const char *path, const GString *old,
                        const GString *new);
