// The compiler's errors and warnings, in the protocol's form.
#include "tools/server/features.h"
#include "views/counterexample.h"
#include "views/explanation.h"

enum {
    LSP_ERROR = 1,
    LSP_WARNING = 2,
    LSP_INFORMATION = 3,
};

static void append_tree(GString *message, Source *grammar, const ExampleNode *tree) {
    g_auto(TextSink) drawing = text_sink_open();
    Writer writer = writer_open(&drawing.sink);
    write_example_tree(&writer, grammar, tree);
    writer_close(&writer);
    g_string_append_printf(message, "\n%s", g_strchomp(drawing.text->str));
}

cJSON *diagnostic_to_json(Document *document, const Diagnostic *diagnostic) {
    const Client *client = document->client;
    g_autoptr(GString) message = g_string_new(diagnostic->message);
    cJSON *related = cJSON_CreateArray();
    for (guint i = 0; i < diagnostic->notes->len; i++) {
        const Note *note = &g_array_index(diagnostic->notes, Note, i);
        cJSON_AddItemToArray(related, OBJECT({"location", location_of(document, note->span)},
                                             {"message", string_of(note->message)}));
        if (!client->shows_related_places || note->tree) {
            g_string_append_c(message, '\n');
            g_string_append_printf(message, translate(client->request.locale, "line %u: %s"),
                                   protocol_position(document, note->span.start).line + 1,
                                   note->message);
        }
        if (note->tree) {
            append_tree(message, document->source, note->tree);
        }
    }
    g_string_append(message, "\n\n");
    g_string_append(message, explanation_of(diagnostic->code, client->request.locale));
    const bool is_error = diagnostic->severity == SEVERITY_ERROR;
    return OBJECT({"range", range_of(document, diagnostic->span)},
                  {"severity", number_of(is_error ? LSP_ERROR : LSP_WARNING)},
                  {"code", string_of(diagnostic_code_id(diagnostic->code))},
                  {"source", string_of("sarapatel")}, {"message", string_of(message->str)},
                  {"relatedInformation", related});
}

cJSON *list_diagnostics(Document *document) {
    const Diagnostics *diagnostics = document->diagnostics;
    cJSON *list = cJSON_CreateArray();
    Span last = {0};
    for (guint i = 0; i < diagnostics->items->len; i++) {
        const Diagnostic *diagnostic = &g_array_index(diagnostics->items, Diagnostic, i);
        cJSON_AddItemToArray(list, diagnostic_to_json(document, diagnostic));
        last = diagnostic->span;
    }
    if (diagnostics->has_dropped_errors) {
        cJSON *message = string_printf(
            translate(diagnostics->locale, "stopped after %d errors; fix these to see more"),
            MAX_ERRORS);
        cJSON_AddItemToArray(list, OBJECT({"range", range_of(document, last)},
                                          {"severity", number_of(LSP_INFORMATION)},
                                          {"message", message}));
    }
    return list;
}
