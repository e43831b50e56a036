// One source file through the stages that were asked for, and those that they need.
#pragma once

#include "cli/options.h"

// What lasts from one file to the next.
typedef struct {
    const Options *options;
    Output output;
    bool has_shown;               // some dump has been written
    bool needs_gap;               // it was the last thing written
    const char *first_error_code; // or NULL
    GHashTable *rule_uses;        // for --coverage: from a Language to its uint32_t[rule_count]
    GString *c_code;              // of the only file, once emitted
} Pipeline;

// Shows the file's dumps and diagnostics.
Status run_stages(Pipeline *pipeline, const char *path);

// Call it before each dump: in text, a blank line sets one off from the last.
Output next_dump(Pipeline *pipeline);
