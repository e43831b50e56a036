// What the user asked for.
#pragma once

#include "cli/arguments.h"
#include "views/views.h"

typedef enum {
    STATUS_SUCCESS = 0,
    STATUS_SOURCE_ERRORS = 1,
    STATUS_FAILURE = 2, // wrong usage, or a file or the C compiler is not to be had
} Status;

typedef struct {
    const Arguments *arguments; // borrowed; it has the files and the options that need no decoding
    StageSet stages;
    const Language *language; // NULL to go by each file's extension
    Format format;
    Locale locale;
    CommentStyle comments;
    bool is_colored;
} Options;

// `implied` is the stage that a stage executable stands for. Even when the usage is wrong,
// `options` is left fit for wording the error.
bool options_decode(Options *options, const Arguments *arguments, Stage implied, GError **error);

// Whether the stages, the format and the files go together.
bool options_agree(const Options *options, GError **error);

static inline bool wants_any(const Options *options, StageSet stages) {
    return (options->stages & stages) != 0;
}

static inline bool has_flag(const Options *options, Option option) {
    return options->arguments->flags[option];
}

// NULL if the option was not given.
static inline const char *option_value(const Options *options, Option option) {
    return options->arguments->values[option];
}

static inline guint file_count(const Options *options) {
    return options->arguments->files->len;
}

static inline const char *file_path(const Options *options, guint index) {
    return g_ptr_array_index(options->arguments->files, index);
}

const Language *language_of_file(const Options *options, const char *path);

// Shows the error, and returns STATUS_FAILURE.
Status give_up(const Options *options, const GError *error);
