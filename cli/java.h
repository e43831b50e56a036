// The Java side of --grade: finding the tools, and the probe's files in a temporary folder.
#pragma once

#include "cli/options.h"
#include "cli/system.h"
#include "tools/grader/grader.h"

// Declare one with `g_auto(Java)`. Its folder goes with it.
typedef struct {
    Locale locale;
    char *executable;
    char *sablecc;
    const char *seconds;
    SignalHold *hold;
    char *folder;
} Java;

bool java_find(Java *java, const Options *options, GError **error);
bool java_prepare(Java *java, const Exam *exam, GError **error);
void java_close(Java *java);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Java, java_close)

// Each grammar has a `number` of its own.
Tool start_probe(const Java *java, guint number, const Source *grammar, GError **error);
// What a probe that has ended wrote. NULL if it never got to the grammar.
char *collect_answers(const Java *java, guint number, GError **error);
