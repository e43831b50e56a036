#include "support/diagnostics.h"

#include "support/characters.h"
#include "support/counterexample.h"

#include <string.h>

// A message quotes names and numbers, which have no limit of their own.
enum {
    LONGEST_WORD = 100 // in characters
};

static void clear_note(gpointer item) {
    Note *note = item;
    g_free(note->message);
}

static void clear_diagnostic(gpointer item) {
    Diagnostic *diagnostic = item;
    g_array_unref(diagnostic->notes);
    g_free(diagnostic->message);
    g_array_unref(diagnostic->edits);
    g_clear_pointer(&diagnostic->counterexample, counterexample_free);
}

Diagnostics *diagnostics_new(Locale locale) {
    Diagnostics *diagnostics = g_new0(Diagnostics, 1);
    diagnostics->locale = locale;
    diagnostics->items = g_array_new(FALSE, FALSE, sizeof(Diagnostic));
    g_array_set_clear_func(diagnostics->items, clear_diagnostic);
    return diagnostics;
}

void diagnostics_free(Diagnostics *diagnostics) {
    g_array_unref(diagnostics->items);
    g_free(diagnostics);
}

const char *diagnostic_code_id(DiagnosticCode code) {
    static const char *const ids[] = {
#define CODE(name, id, ...) id,
#include "support/codes.def"
#undef CODE
    };
    return ids[code];
}

static Severity severity_of(const Diagnostics *diagnostics, DiagnosticCode code) {
    const bool is_warning = diagnostic_code_id(code)[0] == 'W';
    return is_warning && !diagnostics->warnings_are_errors ? SEVERITY_WARNING : SEVERITY_ERROR;
}

static bool admit(Diagnostics *diagnostics, Severity severity, Span span) {
    if (diagnostics_distrusts(diagnostics, span)) {
        return false;
    }
    if (diagnostics->error_count == MAX_ERRORS) {
        diagnostics->has_dropped_errors |= severity == SEVERITY_ERROR;
        return false;
    }
    diagnostics->error_count += severity == SEVERITY_ERROR;
    return true;
}

G_GNUC_PRINTF(2, 0)
static char *compose(Locale locale, const char *format, va_list arguments) {
    g_autofree char *whole = g_strdup_vprintf(translate(locale, format), arguments);
    GString *message = g_string_new(NULL);
    size_t word_length = 0;
    for (const char *at = whole; *at; at++) {
        word_length = strchr(" '", *at) ? 0 : word_length + starts_character(*at);
        if (word_length <= LONGEST_WORD) {
            g_string_append_c(message, *at);
        } else if (word_length == LONGEST_WORD + 1 && starts_character(*at)) {
            g_string_append(message, "...");
        }
    }
    return g_string_free(message, FALSE);
}

void report(Diagnostics *diagnostics, DiagnosticCode code, Span span, const char *format, ...) {
    const Severity severity = severity_of(diagnostics, code);
    diagnostics->last_was_dropped = !admit(diagnostics, severity, span);
    if (diagnostics->last_was_dropped) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    const Diagnostic diagnostic = {
        .code = code,
        .severity = severity,
        .span = span,
        .message = compose(diagnostics->locale, format, arguments),
        .notes = g_array_new(FALSE, FALSE, sizeof(Note)),
        .edits = edits_new(),
    };
    va_end(arguments);
    g_array_set_clear_func(diagnostic.notes, clear_note);
    g_array_append_val(diagnostics->items, diagnostic);
}

static Diagnostic *last_reported(const Diagnostics *diagnostics) {
    return &g_array_index(diagnostics->items, Diagnostic, diagnostics->items->len - 1);
}

void report_note(Diagnostics *diagnostics, Span span, const char *format, ...) {
    if (diagnostics->last_was_dropped) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    const Note note = {span, compose(diagnostics->locale, format, arguments), NULL};
    va_end(arguments);
    g_array_append_val(last_reported(diagnostics)->notes, note);
}

void report_example(Diagnostics *diagnostics, Counterexample *counterexample) {
    if (diagnostics->last_was_dropped) {
        counterexample_free(counterexample);
    } else {
        last_reported(diagnostics)->counterexample = counterexample;
    }
}

void report_tree(Diagnostics *diagnostics, const ExampleNode *tree) {
    if (!diagnostics->last_was_dropped) {
        const GArray *notes = last_reported(diagnostics)->notes;
        g_array_index(notes, Note, notes->len - 1).tree = tree;
    }
}

void report_file_note(Diagnostics *diagnostics, const char *format, ...) {
    diagnostics_sort(diagnostics);
    Diagnostic *last = last_reported(diagnostics);
    va_list arguments;
    va_start(arguments, format);
    const Note note = {last->span, compose(diagnostics->locale, format, arguments), NULL};
    va_end(arguments);
    g_array_append_val(last->notes, note);
}

static bool is_at(const Diagnostic *diagnostic, Span span) {
    return diagnostic->span.start == span.start && diagnostic->span.end == span.end;
}

void report_fix(Diagnostics *diagnostics, Span replaced, const char *replacement) {
    if (diagnostics->last_was_dropped) {
        return;
    }
    edits_add(last_reported(diagnostics)->edits, replaced, replacement);
}

void report_further_fix(Diagnostics *diagnostics, Span reported, Span replaced, const char *text) {
    for (guint i = diagnostics->items->len; i-- > 0;) {
        const Diagnostic *item = &g_array_index(diagnostics->items, Diagnostic, i);
        if (is_at(item, reported) && item->edits->len > 0) {
            edits_add(item->edits, replaced,
                      text ? text : g_array_index(item->edits, Edit, 0).text);
            return;
        }
    }
}

bool diagnostics_has_mistakes(const Diagnostics *diagnostics) {
    for (guint i = 0; diagnostics->error_count > 0 && i < diagnostics->items->len; i++) {
        if (diagnostic_code_id(g_array_index(diagnostics->items, Diagnostic, i).code)[0] == 'E') {
            return true;
        }
    }
    return false;
}

void diagnostics_withdraw(Diagnostics *diagnostics, Span span) {
    for (guint i = diagnostics->items->len; i-- > 0;) {
        const Diagnostic *item = &g_array_index(diagnostics->items, Diagnostic, i);
        if (item->severity == SEVERITY_ERROR && is_at(item, span)) {
            g_array_remove_index(diagnostics->items, i);
            diagnostics->error_count--;
        }
    }
}

void diagnostics_distrust(Diagnostics *diagnostics, const GArray *spans) {
    diagnostics->distrusted = spans;
}

bool diagnostics_distrusts(const Diagnostics *diagnostics, Span span) {
    const GArray *spans = diagnostics->distrusted;
    for (guint i = 0; spans && i < spans->len; i++) {
        if (spans_touch(span, g_array_index(spans, Span, i))) {
            return true;
        }
    }
    return false;
}

static gint compare_starts(gconstpointer first, gconstpointer second) {
    const Diagnostic *a = first;
    const Diagnostic *b = second;
    return (a->span.start > b->span.start) - (a->span.start < b->span.start);
}

void diagnostics_sort(Diagnostics *diagnostics) {
    g_array_sort(diagnostics->items, compare_starts);
}
