// A rename is tried on a copy of the grammar. It goes ahead only if the copy has no new error, and
// every name there means what it meant before.
#include "tools/server/grammar/features.h"

cJSON *prepare_grammar_rename(const Query *query) {
    const Mention *name = chosen_name(query);
    return name ? range_of(query->document, name->lexeme->span)
                : refuse(query->refusal, ERROR_REQUEST_FAILED,
                         "there is no declared name here to rename");
}

static bool is_a_name(const char *text) {
    g_autofree char *definition = g_strconcat(text, "=", NULL); // or `tokens` would be a heading
    g_autoptr(Source) source = source_new("", definition, strlen(definition));
    g_autoptr(GrammarIndex) index = grammar_index_new(source, NULL);
    const Lexeme *first = index->notation.lexemes.items;
    return first->kind == LEXEME_NAME && span_length(first->span) == strlen(text);
}

static const Diagnostic *first_new_error(const Diagnostics *before, const Diagnostics *after) {
    int allowed[CODE_COUNT] = {0};
    for (guint i = 0; i < before->items->len; i++) {
        allowed[g_array_index(before->items, Diagnostic, i).code]++;
    }
    for (guint i = 0; i < after->items->len; i++) {
        const Diagnostic *item = &g_array_index(after->items, Diagnostic, i);
        if (--allowed[item->code] < 0 &&
            (item->severity == SEVERITY_ERROR || item->code == CODE_PARSER_WILL_FAIL)) {
            return item;
        }
    }
    return NULL;
}

// The mention of `before` that stands where one of `after` does.
static const Mention *original_of(const GrammarIndex *before, const GrammarIndex *after,
                                  const Mention *name) {
    return name ? &before->mentions.items[name - after->mentions.items] : NULL;
}

static const Mention *first_changed_name(const GrammarIndex *before, const GrammarIndex *after) {
    if (before->mentions.count != after->mentions.count) {
        return before->mentions.items;
    }
    FOR_EACH (const Mention, name, after->mentions) {
        const Mention *old = original_of(before, after, name);
        if (old->definition != original_of(before, after, name->definition) ||
            group_of(old) != group_of(original_of(before, after, group_of(name)))) {
            return old;
        }
    }
    return NULL;
}

static unsigned line_of(Document *document, const Mention *name) {
    return protocol_position(document, name->lexeme->span.start).line + 1;
}

// Whether the errors that are there already leave it clear where the name is used.
static bool is_clear(const Query *query, const char *old_name) {
    Document *document = query->document;
    if (document->sable->grammar->is_cut_short || document->diagnostics->has_dropped_errors) {
        return refuse(query->refusal, ERROR_REQUEST_FAILED,
                      "errors keep a part of the grammar from being checked; fix them first");
    }
    FOR_EACH (const Mention, name, document->grammar_index->mentions) {
        if (name->uses && !name->definition && g_str_equal(name->text, old_name)) {
            return refuse(query->refusal, ERROR_REQUEST_FAILED,
                          "it is not clear what the '%s' on line %u means; fix that first",
                          old_name, line_of(document, name));
        }
    }
    return true;
}

static bool keeps_meaning(const Query *query, const GArray *spans, const char *name) {
    Document *document = query->document;
    g_autoptr(Source) copy = renamed_copy(document->source, spans, name);
    g_autoptr(Diagnostics) diagnostics = diagnostics_new(document->client->request.locale);
    g_autoptr(Sable) sable = sable_build(copy, diagnostics);
    const Diagnostic *error = first_new_error(document->diagnostics, diagnostics);
    if (error) {
        return refuse(query->refusal, ERROR_REQUEST_FAILED,
                      "with the name '%s', line %u would be wrong: %s", name,
                      source_position(copy, error->span.start).line, error->message);
    }
    g_autoptr(GrammarIndex) after = grammar_index_new(copy, sable->grammar);
    const Mention *changed = first_changed_name(document->grammar_index, after);
    if (changed) {
        refuse_change_of_meaning(query, name, changed->lexeme->span);
    }
    return !changed;
}

cJSON *rename_in_grammar(const Query *query) {
    const char *name = string_member(query->params, "newName");
    if (!name) {
        return refuse_parameter(query->refusal, "newName");
    }
    if (!is_a_name(name)) {
        return refuse(query->refusal, ERROR_REQUEST_FAILED,
                      "'%s' cannot be a name in a grammar: write one such as 'exp' or 'left_exp2'",
                      name);
    }
    g_autoptr(cJSON) range = prepare_grammar_rename(query);
    g_autoptr(GArray) spans = grammar_mentions(query, true);
    return range && is_clear(query, chosen_name(query)->text) && keeps_meaning(query, spans, name)
               ? renaming_edit(query->document, spans, name)
               : NULL;
}
