// Every option, once: the parser, the suggestions and --help all read this table.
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
    OPTION_TOKENS,
    OPTION_PARSE_TREE,
    OPTION_AST,
    OPTION_TYPED,
    OPTION_SYMTAB,
    OPTION_SNAPSHOTS,
    OPTION_CHECK,
    OPTION_EMIT_C,
    OPTION_BYTECODE,
    OPTION_RUN,
    OPTION_INTERPRET,
    OPTION_DESK_CHECK,
    OPTION_TRACE,
    OPTION_GRAMMAR,
    OPTION_STATES,
    OPTION_SCANNER,
    OPTION_COVERAGE,
    OPTION_EXPLORE,
    OPTION_FIX,
    OPTION_REFORMAT,
    OPTION_WRITE,
    OPTION_LSP,
    OPTION_STDIO,
    OPTION_CLIENT_PROCESS_ID,
    OPTION_GRADE,
    OPTION_REFERENCE,
    OPTION_STAGE,
    OPTION_ANSWER_KEY,
    OPTION_SABLECC,
    OPTION_TIME_LIMIT,
    OPTION_SUITE,
    OPTION_OUTPUT,
    OPTION_LANG,
    OPTION_FORMAT,
    OPTION_MESSAGES,
    OPTION_COMMENTS,
    OPTION_CC,
    OPTION_DEBUG,
    OPTION_NO_CHECKS,
    OPTION_MAX_STEPS,
    OPTION_COLOR,
    OPTION_WERROR,
    OPTION_EXPLAIN,
    OPTION_HELP,
    OPTION_VERSION,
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
