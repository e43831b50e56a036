// A rename is tried on a copy of the file, and goes ahead only if every name there means what it
// meant before. So no rule of scope is written a second time here.
#include "grammar/front_end.h"
#include "tools/server/features.h"

static const IndexedToken *renamed_token(const Query *query) {
    const IndexedToken *token = name_around(document_index(query->document), query->offset);
    if (!token) {
        refuse(query->refusal, ERROR_REQUEST_FAILED, "there is no declared name here to rename");
    } else if (token->symbol->kind == SYMBOL_BUILTIN) {
        refuse(query->refusal, ERROR_REQUEST_FAILED, "'%s' is built in, so it cannot be renamed",
               token->symbol->name->text);
    }
    return query->refusal->message ? NULL : token;
}

cJSON *prepare_rename(const Query *query) {
    const IndexedToken *token = renamed_token(query);
    return token ? range_of(query->document, token->span) : NULL;
}

static bool is_a_name(const Language *language, const char *text) {
    g_autoptr(Source) source = source_new("", text, strlen(text));
    g_autoptr(Unit) unit = unit_new(language, source, LOCALE_ENGLISH);
    g_autoptr(GArray) tokens = scan_unit(unit, COMMENTS_FLAT);
    if (tokens->len != 1 || unit->diagnostics->error_count > 0) {
        return false;
    }
    const Token token = g_array_index(tokens, Token, 0);
    return token.symbol == language->front_end->lexicon->rules->name &&
           span_length(token.span) == source->length;
}

Source *renamed_copy(const Source *source, const GArray *spans, const char *name) {
    GString *copy = g_string_new(NULL);
    uint32_t copied = 0;
    for (guint i = 0; i < spans->len; i++) {
        const Span span = g_array_index(spans, Span, i);
        g_string_append(
            g_string_append_len(copy, source->text + copied, (gssize)(span.start - copied)), name);
        copied = span.end;
    }
    return source_take(source->path, g_string_append(copy, source->text + copied));
}

cJSON *renaming_edit(Document *document, const GArray *spans, const char *name) {
    cJSON *edits = cJSON_CreateArray();
    for (guint i = 0; i < spans->len; i++) {
        cJSON_AddItemToArray(edits, text_edit(document, g_array_index(spans, Span, i), name));
    }
    return workspace_edit(document, edits);
}

void refuse_change_of_meaning(const Query *query, const char *name, Span changed) {
    refuse(query->refusal, ERROR_REQUEST_FAILED,
           "with the name '%s', the '%.*s' on line %u would not mean the same", name,
           (int)span_length(changed), query->document->source->text + changed.start,
           protocol_position(query->document, changed.start).line + 1);
}

static bool mean_the_same(const Symbol *a, const Symbol *b) {
    if (!a || !b) {
        return a == b;
    }
    return a->kind == b->kind && a->id == b->id;
}

// Two declarations in one scope are a change of meaning too, even if no use is affected.
static bool is_redeclaration(const IndexedToken *token) {
    const Symbol *symbol = token->symbol;
    return token->is_declaration && symbol->shadowed && symbol->shadowed->scope == symbol->scope;
}

// NULL if there is none.
static const IndexedToken *first_changed_token(const Index *before, const Index *after) {
    for (guint i = 0; i < before->tokens->len; i++) {
        const IndexedToken *token = indexed_token(before, i);
        if (i == after->tokens->len ||
            !mean_the_same(token->symbol, indexed_token(after, i)->symbol) ||
            is_redeclaration(indexed_token(after, i)) > is_redeclaration(token)) {
            return token;
        }
    }
    return NULL;
}

static bool is_entry_name(const Language *language, const Symbol *symbol, const char *name) {
    return symbol->is_global && g_strcmp0(language->entry.name, name) == 0;
}

static bool keeps_meaning(const Query *query, const Symbol *symbol, const GArray *spans,
                          const char *name) {
    Document *document = query->document;
    const Language *language = document->language;
    if (is_entry_name(language, symbol, symbol->name->text) !=
        is_entry_name(language, symbol, name)) {
        return refuse(query->refusal, ERROR_REQUEST_FAILED,
                      "'%s' is the name by which the program starts", language->entry.name);
    }
    const Index *before = document_index(document);
    g_autoptr(Source) copy = renamed_copy(document->source, spans, name);
    g_autoptr(Index) after = index_new(language, copy, document->client->request.comments);
    const IndexedToken *changed = first_changed_token(before, after);
    if (changed) {
        refuse_change_of_meaning(query, name, changed->span);
    }
    return !changed;
}

cJSON *rename_symbol(const Query *query) {
    Document *document = query->document;
    const char *name = string_member(query->params, "newName");
    if (!name) {
        return refuse_parameter(query->refusal, "newName");
    }
    if (!is_a_name(document->language, name)) {
        return refuse(query->refusal, ERROR_REQUEST_FAILED, "'%s' cannot be a name in %s", name,
                      document->language->title);
    }
    const IndexedToken *chosen = renamed_token(query);
    g_autoptr(GArray) spans = program_mentions(query, true);
    return chosen && keeps_meaning(query, chosen->symbol, spans, name)
               ? renaming_edit(document, spans, name)
               : NULL;
}
