// The fixer and the formatter, as edits for the editor to make.
#include "tools/fixer/fixer.h"
#include "tools/formatter/formatter.h"
#include "tools/server/features.h"

// One edit, which leaves alone the lines that the two texts begin and end with; none if they are
// the same.
static cJSON *edits_towards(Document *document, const GString *new_text) {
    const char *old = document->source->text;
    const char *new = new_text->str;
    if (g_str_equal(old, new)) {
        return cJSON_CreateArray();
    }
    Span span = {0, document->source->length};
    for (uint32_t at = 0; old[at] == new[at]; at++) {
        span.start = old[at] == '\n' ? at + 1 : span.start;
    }
    const uint32_t room = MIN(span.end, (uint32_t)new_text->len) - span.start;
    uint32_t tail = 0;
    for (uint32_t n = 1; n <= room && old[span.end - n] == new[new_text->len - n]; n++) {
        tail = old[span.end - n] == '\n' ? n : tail;
    }
    span.end -= tail;
    g_autofree char *middle = g_strndup(new + span.start, new_text->len - tail - span.start);
    return ARRAY(text_edit(document, span, middle));
}

cJSON *format_document(const Query *query) {
    Document *document = query->document;
    g_autoptr(GString) text =
        reformat_source(document->language, document->source, document->client->request.comments);
    return text ? edits_towards(document, text) : NULL;
}

// To ask for "source" is to ask for "source.fixAll" too.
static bool wants_kind(const Query *query, const char *kind) {
    const cJSON *only = member(query->params, "context.only");
    FOR_EACH_ITEM (item, only) {
        const char *wanted = cJSON_GetStringValue(item);
        if (wanted && g_str_has_prefix(kind, wanted) && strchr(".", kind[strlen(wanted)])) {
            return true;
        }
    }
    return cJSON_GetArraySize(only) == 0;
}

static cJSON *title_of_fix(const Document *document, const Diagnostic *diagnostic) {
    const Locale locale = document->client->request.locale;
    const Span extent = edits_extent(diagnostic->edits);
    g_autoptr(GString) edited = g_string_new(NULL);
    append_edited(edited, document->source->text, extent, diagnostic->edits);
    g_autofree char *old =
        g_strstrip(g_strndup(document->source->text + extent.start, span_length(extent)));
    const char *new = g_strstrip(edited->str);
    if (strchr(old, '\n') || strchr(new, '\n') || g_str_equal(old, new)) {
        return string_printf(translate(locale, "Fix: %s"), diagnostic->message);
    }
    if (*old && *new) {
        return string_printf(translate(locale, "Replace '%s' with '%s'"), old, new);
    }
    return *new ? string_printf(translate(locale, "Insert '%s'"), new)
                : string_printf(translate(locale, "Delete '%s'"), old);
}

static cJSON *quick_fix(Document *document, const Diagnostic *diagnostic) {
    cJSON *edits = cJSON_CreateArray();
    for (guint i = 0; i < diagnostic->edits->len; i++) {
        const Edit *edit = &g_array_index(diagnostic->edits, Edit, i);
        cJSON_AddItemToArray(edits, text_edit(document, edit->span, edit->text));
    }
    return OBJECT({"title", title_of_fix(document, diagnostic)}, {"kind", string_of(QUICK_FIX)},
                  {"diagnostics", ARRAY(diagnostic_to_json(document, diagnostic))},
                  {"isPreferred", cJSON_CreateTrue()}, {"edit", workspace_edit(document, edits)});
}

static cJSON *fix_all(Document *document) {
    const Request *request = &document->client->request;
    g_autoptr(GString) text = fix_source(document->language, document->source, request->comments);
    return OBJECT({"title", string_of(translate(request->locale, "Apply every certain fix"))},
                  {"kind", string_of(FIX_ALL)},
                  {"edit", workspace_edit(document, edits_towards(document, text))});
}

// Takes over `action`.
static void add_action(const Client *client, cJSON *actions, cJSON *action) {
    g_autoptr(cJSON) literal = action;
    cJSON_AddItemToArray(
        actions, client->takes_action_literals
                     ? g_steal_pointer(&literal)
                     : OBJECT({"title", cJSON_DetachItemFromObject(literal, "title")},
                              {"command", string_of(APPLY_EDIT)},
                              {"arguments", ARRAY(cJSON_DetachItemFromObject(literal, "edit"))}));
}

cJSON *list_code_actions(const Query *query) {
    Document *document = query->document;
    Span span;
    if (!read_span(document, member(query->params, "range"), &span)) {
        return refuse_parameter(query->refusal, "range");
    }
    // A missing `;` has no width to put the cursor on, so anywhere on the line will do.
    const Span lines = span_join(source_line_around(document->source, span.start),
                                 source_line_around(document->source, span.end));
    const GArray *items = document->diagnostics->items;
    cJSON *actions = cJSON_CreateArray();
    bool has_fixes = false;
    for (guint i = 0; i < items->len; i++) {
        const Diagnostic *diagnostic = &g_array_index(items, Diagnostic, i);
        has_fixes |= diagnostic->edits->len > 0;
        if (diagnostic->edits->len > 0 && spans_touch(diagnostic->span, lines) &&
            wants_kind(query, QUICK_FIX)) {
            add_action(document->client, actions, quick_fix(document, diagnostic));
        }
    }
    if (has_fixes && document->language && wants_kind(query, FIX_ALL)) {
        add_action(document->client, actions, fix_all(document));
    }
    return actions;
}
