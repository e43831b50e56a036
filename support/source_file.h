// Reading a source file, however it was saved.
#pragma once

#include "support/messages.h"
#include "support/source.h"

// Room for a few million lines; a tree takes about ten times the memory of its source.
enum {
    MAX_SOURCE_MEBIBYTES = 128
};

// The path that stands for standard input or output.
static inline bool is_standard_stream(const char *path) {
    return g_str_equal(path, "-");
}

// NULL if the file cannot be read, is too large or is not text.
Source *source_load(const char *path, Locale locale, GError **error);
