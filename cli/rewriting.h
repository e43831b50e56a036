// Takes each file through a tool that changes its text, and prints the result or saves it.
#pragma once

#include "cli/options.h"

// Returns the new text, or NULL if the source has errors that the tool cannot work with.
typedef GString *Rewrite(const Language *language, Source *source, CommentStyle comments);

// When the result is checked for errors, which are then shown and decide the status.
typedef enum {
    SHOWS_ERRORS_ON_FAILURE,
    SHOWS_ERRORS_ALWAYS,
} ErrorShowing;

Status rewrite_files(const Options *options, Rewrite *rewrite, ErrorShowing showing);

// Whether STAGE_REWRITE and '--write' go with the other options.
bool rewriting_agrees(const Options *options, GError **error);
