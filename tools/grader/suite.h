// Small programs for testing a whole compiler: for each rule of the handout, one that keeps it and
// one that breaks it.
#pragma once

#include "support/messages.h"

typedef struct {
    char *name; // with no folder
    char *text;
} SuiteFile;

// An array of SuiteFile. The last is the index.
GArray *make_suite(Locale locale);
