// The errors and warnings of one source file. Every stage reports here; views/ shows them.
#pragma once

#include "support/messages.h"
#include "support/span.h"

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

typedef struct {
    Span span;
    char *message;
} Note;

// An empty span makes it an insertion, and an empty text a deletion.
typedef struct {
    Span span;
    char *text;
} Edit;

typedef struct {
    DiagnosticCode code;
    Severity severity;
    Span span;
    char *message;
    GArray *notes; // Note
    // Edit, in source order and with no overlap. Empty unless the fix is certain.
    GArray *edits;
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
// each, in source order.
void report_note(Diagnostics *diagnostics, Span span, const char *format, ...) G_GNUC_PRINTF(3, 4);
void report_fix(Diagnostics *diagnostics, Span replaced, const char *replacement);

// From the start of the first edit to the end of the last. There must be one.
Span edits_extent(const GArray *edits);
// Appends the `part` of `text` that holds all the edits, as they leave it.
void append_edited(GString *result, const char *text, Span part, const GArray *edits);

// Takes back the errors reported at exactly `span`, for a later stage that knows better.
void diagnostics_withdraw(Diagnostics *diagnostics, Span span);

// From now on, drops whatever is reported about one of `spans`: it would be about the parser's
// guess, not about the user's program. NULL ends that.
void diagnostics_distrust(Diagnostics *diagnostics, const GArray *spans);
bool diagnostics_distrusts(const Diagnostics *diagnostics, Span span);

// Puts the items in source order.
void diagnostics_sort(Diagnostics *diagnostics);
