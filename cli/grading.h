// --grade and --answer-key.
#pragma once

#include "cli/options.h"

// Whether the grader's options go together, and with the others.
bool grading_agrees(const Options *options, GError **error);

Status grade_files(const Options *options);
