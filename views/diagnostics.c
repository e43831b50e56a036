#include "views/diagnostics.h"

#include "views/counterexample.h"
static const Palette *palette_for(bool colored) {
    static const Palette no_colors = {"", "", "", "", "", ""};
    static const Palette colors = {
        .error = "\033[1;31m",
        .warning = "\033[1;35m",
        .note = "\033[1;36m",
        .strong = "\033[1m",
        .margin = "\033[34m",
        .plain = "\033[0m",
    };
    return colored ? &colors : &no_colors;
}

static const char *severity_name(Severity severity) {
    return severity == SEVERITY_ERROR ? N_("error") : N_("warning");
}

typedef struct {
    Writer *writer;
    Source *source;
    const Palette *palette;
    Locale locale;
} Printer;

// FILE:LINE:COLUMN: LABEL: MESSAGE
static void print_heading(const Printer *printer, Span span, const char *label, const char *color,
                          const char *message) {
    Writer *writer = printer->writer;
    write_text(writer, printer->palette->strong);
    write_visible(writer, printer->source->path, strlen(printer->source->path));
    write_char(writer, ':');
    write_position(writer, source_position(printer->source, span.start));
    write_format(writer, ": %s%s:%s ", color, translate(printer->locale, label),
                 printer->palette->plain);
    write_visible(writer, message, strlen(message));
}

static void print_diagnostic(const Printer *printer, const Diagnostic *diagnostic) {
    const Palette *palette = printer->palette;
    const char *color = diagnostic->severity == SEVERITY_ERROR ? palette->error : palette->warning;
    Span shown = diagnostic->span;
    print_heading(printer, shown, severity_name(diagnostic->severity), color, diagnostic->message);
    write_format(printer->writer, " [%s]\n", diagnostic_code_id(diagnostic->code));
    write_excerpt(printer->writer, printer->source, shown, palette, color);

    for (guint i = 0; i < diagnostic->notes->len; i++) {
        const Note *note = &g_array_index(diagnostic->notes, Note, i);
        print_heading(printer, note->span, N_("note"), palette->note, note->message);
        write_char(printer->writer, '\n');
        if (note->span.start != shown.start || note->span.end != shown.end) {
            shown = note->span;
            write_excerpt(printer->writer, printer->source, shown, palette, palette->note);
        }
        if (note->tree) {
            write_example_tree(printer->writer, printer->source, note->tree);
        }
    }
}

static void print_diagnostics(const Printer *printer, const Diagnostics *diagnostics) {
    for (guint i = 0; i < diagnostics->items->len; i++) {
        print_diagnostic(printer, &g_array_index(diagnostics->items, Diagnostic, i));
    }
    if (diagnostics->has_dropped_errors) {
        write_visible(printer->writer, printer->source->path, strlen(printer->source->path));
        write_text(printer->writer, ": ");
        write_format(printer->writer,
                     translate(printer->locale, "stopped after %d errors; fix these to see more"),
                     MAX_ERRORS);
        write_char(printer->writer, '\n');
    }
}

static void json_edit(Json *json, const char *key, Source *source, const Edit *edit) {
    json_open_object(json, key);
    json_string(json, "text", edit->text);
    json_span(json, source, edit->span);
    json_close_object(json);
}

// The replacement is all the edits as one.
static void json_fix(Json *json, Source *source, const GArray *edits) {
    const Span extent = edits_extent(edits);
    g_autoptr(GString) whole = g_string_new(NULL);
    append_edited(whole, source->text, extent, edits);
    json_edit(json, "replacement", source, &(Edit){extent, whole->str});
    json_open_array(json, "edits");
    for (guint i = 0; i < edits->len; i++) {
        json_edit(json, NULL, source, &g_array_index(edits, Edit, i));
    }
    json_close_array(json);
}

static void json_diagnostic(Json *json, Source *source, const Diagnostic *diagnostic) {
    json_open_object(json, NULL);
    json_string(json, "severity", severity_name(diagnostic->severity));
    json_string(json, "code", diagnostic_code_id(diagnostic->code));
    json_string(json, "message", diagnostic->message);
    json_span(json, source, diagnostic->span);
    json_open_array(json, "notes");
    for (guint i = 0; i < diagnostic->notes->len; i++) {
        const Note *note = &g_array_index(diagnostic->notes, Note, i);
        json_open_object(json, NULL);
        json_string(json, "message", note->message);
        json_span(json, source, note->span);
        json_close_object(json);
    }
    json_close_array(json);
    if (diagnostic->edits->len > 0) {
        json_fix(json, source, diagnostic->edits);
    }
    if (diagnostic->counterexample) {
        json_counterexample(json, source, diagnostic->counterexample);
    }
    json_close_object(json);
}

static void json_diagnostics(Json *json, Source *source, const Diagnostics *diagnostics) {
    json_open_array(json, "diagnostics");
    for (guint i = 0; i < diagnostics->items->len; i++) {
        json_diagnostic(json, source, &g_array_index(diagnostics->items, Diagnostic, i));
    }
    json_close_array(json);
    json_boolean(json, "truncated", diagnostics->has_dropped_errors);
}

void show_diagnostics(Output output, Source *source, Diagnostics *diagnostics, bool colored) {
    diagnostics_sort(diagnostics);
    if (output.format == FORMAT_JSON) {
        json_diagnostics(output.json, source, diagnostics);
    } else {
        g_auto(Writer) writer = writer_open(output.sink);
        const Printer printer = {&writer, source, palette_for(colored), output.locale};
        print_diagnostics(&printer, diagnostics);
    }
}

void show_failure(Sink *sink, Locale locale, const char *message, bool colored) {
    const Palette *palette = palette_for(colored);
    g_auto(Writer) writer = writer_open(sink);
    write_format(&writer, "%ssarapatel: %s%s:%s ", palette->strong, palette->error,
                 translate(locale, severity_name(SEVERITY_ERROR)), palette->plain);
    // It may quote a path or an argument, which can hold any bytes.
    g_autofree char *text = g_utf8_make_valid(message, -1);
    write_visible(&writer, text, strlen(text));
    write_char(&writer, '\n');
}
