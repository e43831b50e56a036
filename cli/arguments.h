// The command line, split into options and files, whose values options.c then checks.
#pragma once

#include "cli/option_table.h"

#include <glib.h>

typedef enum {
    MISTAKE_NONE,
    MISTAKE_UNKNOWN_OPTION,
    MISTAKE_MISSING_VALUE,
    MISTAKE_UNWANTED_VALUE,
} Mistake;

typedef struct {
    bool flags[OPTION_COUNT];
    const char *values[OPTION_COUNT];
    GPtrArray *files;               // char *
    char *const *program_arguments; // what follows "--"; ends in NULL

    // The first one, kept until the language of messages is known.
    Mistake mistake;
    const char *mistaken_word;
} Arguments;

// `argv` ends in NULL and must outlive the result.
Arguments *arguments_split(char *const *argv);
void arguments_free(Arguments *arguments);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Arguments, arguments_free)
