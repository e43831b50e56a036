// --grade: the files through the probe, several at once, and their reports in order.
#pragma once

#include "cli/options.h"

Status grade_files(const Options *options);
