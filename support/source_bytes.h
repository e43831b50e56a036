// From the bytes of a file, however it was saved, to a source.
#pragma once

#include "support/messages.h"
#include "support/source.h"

// Room for a few million lines; a tree takes about ten times the memory of its source.
enum {
    MAX_SOURCE_MEBIBYTES = 128,
    MAX_SOURCE_SIZE = MAX_SOURCE_MEBIBYTES * 1024 * 1024,
};

// Takes `bytes` over. NULL if they are too many, or are not text.
Source *source_from_bytes(const char *name, GString *bytes, Locale locale, GError **error);
