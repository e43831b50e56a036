// Where the result goes. A file is replaced in one step, and only when the result is complete.
#pragma once

#include "cli/files.h"
#include "cli/options.h"

// Declare one with `g_auto(Destination)`.
typedef struct {
    Stream stream;
    char *path;     // as the user knows it; NULL for standard output
    char *replaced; // the file that the temporary `stream` will replace, or NULL
    unsigned permissions;
    const Options *options;
} Destination;

// These report their own errors. Without -o, output goes to standard output, or to an executable
// named after the source.
Status destination_open(Destination *destination, const Options *options);
Status destination_commit(Destination *destination);
// Commits the output of a run that ended with `status`, unless the run failed and its output would
// replace an earlier one. Returns the command's status.
Status destination_finish(Destination *destination, Status status);

// Discards output that was not committed.
void destination_close(Destination *destination);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Destination, destination_close)

// Shows why a write failed, and returns STATUS_FAILURE. `path` is NULL for standard output.
Status give_up_writing(const Options *options, const char *path, int problem);
