// Where the result goes. A file is replaced in one step, and only when the result is complete.
#pragma once

#include "cli/options.h"

// Declare one with `g_auto(Destination)`.
typedef struct {
    FILE *stream;
    char *path;     // as the user knows it; NULL for standard output
    char *replaced; // the file that `stream` is a draft of; NULL when `stream` is the real thing
    mode_t mode;
    Locale locale;
} Destination;

// That of -o; or else the executable named after the source, or standard output.
bool destination_open(Destination *destination, const Options *options, GError **error);

// Whether committing would put an end to an earlier output.
bool destination_is_taken(const Destination *destination);

// Both fail if any write so far has.
bool destination_flush(Destination *destination, GError **error);
bool destination_commit(Destination *destination, GError **error);
bool flush_standard_output(Locale locale, GError **error);

// Drops a draft that was not committed.
void destination_close(Destination *destination);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Destination, destination_close)
