// --fix and --reformat: changes the text of each file, and prints the result or saves it.
// With --check, it only lists the files that would change.
#pragma once

#include "cli/options.h"

Status rewrite_files(const Options *options);

// Whether STAGE_REWRITE and '--write' go with the other options.
bool rewriting_agrees(const Options *options, GError **error);
