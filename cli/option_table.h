// Every option, once: the parser, the suggestions and --help all read this table.
#pragma once

typedef enum {
    OPTION_TOKENS,
    OPTION_PARSE_TREE,
    OPTION_AST,
    OPTION_TYPED,
    OPTION_SYMTAB,
    OPTION_SNAPSHOTS,
    OPTION_CHECK,
    OPTION_EMIT_C,
    OPTION_RUN,
    OPTION_TRACE,
    OPTION_GRAMMAR,
    OPTION_STATES,
    OPTION_COVERAGE,
    OPTION_EXPLORE,
    OPTION_OUTPUT,
    OPTION_LANG,
    OPTION_FORMAT,
    OPTION_MESSAGES,
    OPTION_COMMENTS,
    OPTION_CC,
    OPTION_NO_CHECKS,
    OPTION_COLOR,
    OPTION_WERROR,
    OPTION_EXPLAIN,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
} Option;

// What there is to do with the source.
typedef enum {
    STAGE_NONE = 0,
    STAGE_GRAMMAR = 1 << 0,
    STAGE_TOKENS = 1 << 1,
    STAGE_TRACE = 1 << 2,
    STAGE_PARSE_TREE = 1 << 3,
    STAGE_AST = 1 << 4,
    STAGE_SYMTAB = 1 << 5,
    STAGE_CHECK = 1 << 6,
    STAGE_EMIT_C = 1 << 7,
    STAGE_EXPLORE = 1 << 8,
    STAGE_COVERAGE = 1 << 9,
    STAGE_BUILD = 1 << 10,
    STAGE_RUN = 1 << 11,
} Stage;

typedef unsigned StageSet;

typedef struct {
    const char *name;
    const char *help;
    const char *value;   // what --help calls its value; NULL for a flag
    const char *heading; // of the section of --help that it opens; or NULL
    Stage stage;         // the one that it asks for
    char letter;
} OptionSpec;

extern const OptionSpec option_table[OPTION_COUNT];
