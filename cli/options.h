// What the user asked for.
#pragma once

#include "cli/arguments.h"

enum {
    MACHINE_STAGES = STAGE_INTERPRET | STAGE_DESK_CHECK,
    RUNNING_STAGES = STAGE_RUN | MACHINE_STAGES,
};

typedef struct {
    const Arguments *arguments; // borrowed; it has the files and the options that need no decoding
    Request request;
    const char *grammar; // the path that --lang gives, or NULL
} Options;

// `implied` is the stage that a stage executable stands for. Even when the usage is wrong,
// `options` has the locale and the colours for the error.
bool options_decode(Options *options, const Arguments *arguments, StageSet implied, GError **error);

// Whether the stages, the format and the files go together.
bool options_agree(const Options *options, GError **error);

static inline bool wants_any(const Options *options, StageSet stages) {
    return (options->request.stages & stages) != 0;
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

// A line on standard error.
void tell_user(const char *text);

// Shows the error, and returns STATUS_FAILURE.
Status give_up(const Options *options, const GError *error);
