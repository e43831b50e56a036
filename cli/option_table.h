// The table of options.def, which the parser, the suggestions and --help all read.
#pragma once

#include "sarapatel.h"

// The work that only the command line does.
enum {
    STAGE_BUILD = FIRST_HOST_STAGE,
    STAGE_RUN = FIRST_HOST_STAGE << 1,
    STAGE_REWRITE = FIRST_HOST_STAGE << 2,
    STAGE_SERVE = FIRST_HOST_STAGE << 3,
    STAGE_GRADE = FIRST_HOST_STAGE << 4,
};

typedef enum {
#define OPTION(name, ...) OPTION_##name,
#include "cli/options.def"
    OPTION_COUNT
} Option;

typedef struct {
    const char *name;
    const char *help;
    const char *value;   // what --help calls its value; NULL for a flag
    const char *heading; // of the section of --help that it opens; or NULL
    StageSet stage;      // what it asks for, unless `name` is a stage's own flag
    char letter;
} OptionSpec;

extern const OptionSpec option_table[OPTION_COUNT];
