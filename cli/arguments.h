// The command line, split into options and files, whose values options.c then checks.
#pragma once

#include "cli/option_table.h"

#include <glib.h>

typedef enum {
    ARGUMENT_OK,
    ARGUMENT_UNKNOWN_OPTION,
    ARGUMENT_MISSING_VALUE,
    ARGUMENT_UNWANTED_VALUE,
} ArgumentError;

typedef struct {
    bool flags[OPTION_COUNT];
    const char *values[OPTION_COUNT];
    GPtrArray *files;               // char *
    char *const *program_arguments; // what follows "--"; ends in NULL

    // The first error, kept until the language of messages is known.
    ArgumentError error;
    const char *wrong_word;
} Arguments;

// `argv` ends in NULL and must outlive the result.
Arguments *arguments_split(char *const *argv);
void arguments_free(Arguments *arguments);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Arguments, arguments_free)
