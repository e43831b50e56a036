// The errors and warnings of one source file. Every stage reports here; views/ shows them.
#pragma once

#include "support/edits.h"
#include "support/messages.h"

#include <glib.h>

typedef enum {
#define CODE(name, ...) CODE_##name,
#include "support/codes.def"
#undef CODE
    CODE_COUNT
} DiagnosticCode;

typedef enum {
    SEVERITY_ERROR,
    SEVERITY_WARNING,
} Severity;

// Past this many, further errors are noise.
enum {
    MAX_ERRORS = 50
};

// See counterexample.h.
typedef struct Counterexample Counterexample;
typedef struct ExampleNode ExampleNode;

typedef struct {
    Span span;
    char *message;
    const ExampleNode *tree; // to draw under it; or NULL
} Note;

typedef struct {
    DiagnosticCode code;
    Severity severity;
    Span span;
    char *message;
    GArray *notes;                  // Note
    GArray *edits;                  // Edit; empty unless the fix is certain
    Counterexample *counterexample; // of a grammar's conflict; or NULL
} Diagnostic;

typedef struct {
    Locale locale;
    bool warnings_are_errors;
    GArray *items; // Diagnostic
    uint32_t error_count;
    bool has_dropped_errors; // there were more than MAX_ERRORS
    // Span. Where the parser had to guess; see diagnostics_distrust.
    const GArray *distrusted;
    bool last_was_dropped;
} Diagnostics;

Diagnostics *diagnostics_new(Locale locale);
void diagnostics_free(Diagnostics *diagnostics);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Diagnostics, diagnostics_free)

// "E0301", for instance.
const char *diagnostic_code_id(DiagnosticCode code);

// `format` is English and is translated here.
void report(Diagnostics *diagnostics, DiagnosticCode code, Span span, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

// These two add to the diagnostic that was reported last. A fix of several edits takes a call for
// each.
void report_note(Diagnostics *diagnostics, Span span, const char *format, ...) G_GNUC_PRINTF(3, 4);
void report_fix(Diagnostics *diagnostics, Span replaced, const char *replacement);

// For a conflict. The last diagnostic takes `counterexample`, and its last note draws `tree`, which
// is a part of that.
void report_example(Diagnostics *diagnostics, Counterexample *counterexample);
void report_tree(Diagnostics *diagnostics, const ExampleNode *tree);

// A note on the file as a whole. It goes under the last diagnostic, and there must be one.
void report_file_note(Diagnostics *diagnostics, const char *format, ...) G_GNUC_PRINTF(2, 3);

// For a mistake that is reported once and made again: one more edit for the diagnostic at
// `reported`, if that has a fix. A NULL text is that of its first edit.
void report_further_fix(Diagnostics *diagnostics, Span reported, Span replaced, const char *text);

// Whether there is an error that is not a mere warning under `warnings_are_errors`.
bool diagnostics_has_mistakes(const Diagnostics *diagnostics);

// Takes back the errors reported at exactly `span`, for a later stage that knows better.
void diagnostics_withdraw(Diagnostics *diagnostics, Span span);

// From now on, drops whatever is reported about one of `spans`: it would be about the parser's
// guess, not about the user's program. NULL ends that.
void diagnostics_distrust(Diagnostics *diagnostics, const GArray *spans);
bool diagnostics_distrusts(const Diagnostics *diagnostics, Span span);

// Puts the items in source order.
void diagnostics_sort(Diagnostics *diagnostics);
