// --suite: the test programs, into a folder.
#pragma once

#include "cli/options.h"

bool write_suite(const Options *options, GError **error);
