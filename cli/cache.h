// The executables that --run has built, kept in the user's cache folder. Nothing here is an
// error: whatever goes wrong, the program is simply compiled again.
#pragma once

#include "cli/c_compiler.h"

// Past either, the entries that have gone longest unused are dropped.
enum {
    MAX_CACHE_ENTRIES = 200,
    MAX_CACHE_MEBIBYTES = 64,
};

// The path of the entry for `code` as compiled by `command`; NULL if there is no cache.
char *cache_entry(GStrv command, const GString *code);

// NO_FILE unless the entry is there and intact.
OpenFile cache_open(const char *entry);
void cache_store(const char *entry, OpenFile executable);
