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

static Source *renamed_copy(const Index *index, const Symbol *symbol, const char *name) {
    const char *text = index->source->text;
    GString *copy = g_string_new(NULL);
    uint32_t copied = 0;
    for (guint i = 0; i < index->tokens->len; i++) {
        const IndexedToken *token = indexed_token(index, i);
        if (token->symbol == symbol) {
            g_string_append(g_string_append_len(copy, text + copied, token->span.start - copied),
                            name);
            copied = token->span.end;
        }
    }
    return source_take(index->source->path, g_string_append(copy, text + copied));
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

static bool keeps_meaning(const Query *query, const Symbol *symbol, const char *name) {
    Document *document = query->document;
    const Language *language = document->language;
    if (is_entry_name(language, symbol, symbol->name->text) !=
        is_entry_name(language, symbol, name)) {
        return refuse(query->refusal, ERROR_REQUEST_FAILED,
                      "'%s' is the name by which the program starts", language->entry.name);
    }
    const Index *before = document_index(document);
    g_autoptr(Source) copy = renamed_copy(before, symbol, name);
    g_autoptr(Index) after = index_new(language, copy, document->client->request.comments);
    const IndexedToken *changed = first_changed_token(before, after);
    if (changed) {
        refuse(query->refusal, ERROR_REQUEST_FAILED,
               "with the name '%s', the '%.*s' on line %u would not mean the same", name,
               (int)span_length(changed->span), document->source->text + changed->span.start,
               protocol_position(document, changed->span.start).line + 1);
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
    if (!chosen || !keeps_meaning(query, chosen->symbol, name)) {
        return NULL;
    }
    const Index *index = document_index(document);
    cJSON *edits = cJSON_CreateArray();
    for (guint i = 0; i < index->tokens->len; i++) {
        if (indexed_token(index, i)->symbol == chosen->symbol) {
            cJSON_AddItemToArray(edits, text_edit(document, indexed_token(index, i)->span, name));
        }
    }
    return workspace_edit(document, edits);
}
