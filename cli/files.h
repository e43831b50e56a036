// Whole files, and open files as sinks.
#pragma once

#include "cli/system.h"
#include "support/messages.h"
#include "support/sink.h"

// The path that stands for standard input or output.
static inline bool is_standard_stream(const char *path) {
    return g_str_equal(path, "-");
}

// What messages call the file.
static inline const char *name_of_path(const char *path) {
    return is_standard_stream(path) ? "<stdin>" : path;
}

// Stops once past the size that a source may have, since a pipe may have no end. NULL on failure.
GString *read_path(const char *path, Locale locale, GError **error);

// A sink that writes to a file. After a failed write, it ignores the rest.
typedef struct {
    Sink sink;
    OpenFile file;
    int problem; // the errno of that write, or 0
} Stream;

Stream stream_to(OpenFile file);

// Writes all of `file`, from its start. False if it cannot be read.
bool copy_file(OpenFile file, Sink *sink);

// Removes a file, or a folder with all that is in it.
void remove_tree(const char *path);
