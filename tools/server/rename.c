// A rename is tried on a copy of the file, and goes ahead only if every name there means what it
// meant before. So no rule of scope is written a second time here.
#include "grammar/front_end.h"
#include "tools/server/features.h"

static const Word *renamed_word(const Query *query) {
    const Word *word = name_around(document_index(query->document), query->offset);
    if (!word) {
        refuse(query->refusal, ERROR_REQUEST_FAILED, "there is no declared name here to rename");
    } else if (word->symbol->kind == SYMBOL_BUILTIN) {
        refuse(query->refusal, ERROR_REQUEST_FAILED, "'%s' is built in, so it cannot be renamed",
               word->symbol->name->text);
    }
    return query->refusal->message ? NULL : word;
}

cJSON *prepare_rename(const Query *query) {
    const Word *word = renamed_word(query);
    return word ? range_of(query->document, word->span) : NULL;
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
    for (guint i = 0; i < index->words->len; i++) {
        const Word *word = word_at(index, i);
        if (word->symbol == symbol) {
            g_string_append(g_string_append_len(copy, text + copied, word->span.start - copied),
                            name);
            copied = word->span.end;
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

// Two declarations in one scope are a change of meaning too, though no name may yet show it.
static bool is_redeclaration(const Word *word) {
    const Symbol *symbol = word->symbol;
    return word->is_declaration && symbol->shadowed && symbol->shadowed->scope == symbol->scope;
}

// NULL if there is none.
static const Word *first_changed_word(const Index *before, const Index *after) {
    for (guint i = 0; i < before->words->len; i++) {
        const Word *word = word_at(before, i);
        if (i == after->words->len || !mean_the_same(word->symbol, word_at(after, i)->symbol) ||
            is_redeclaration(word_at(after, i)) > is_redeclaration(word)) {
            return word;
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
    const Word *changed = first_changed_word(before, after);
    if (changed) {
        refuse(query->refusal, ERROR_REQUEST_FAILED,
               "with the name '%s', the '%.*s' on line %u would not mean the same", name,
               (int)span_length(changed->span), document->source->text + changed->span.start,
               place_of(document, changed->span.start).line + 1);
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
    const Word *chosen = renamed_word(query);
    if (!chosen || !keeps_meaning(query, chosen->symbol, name)) {
        return NULL;
    }
    const Index *index = document_index(document);
    cJSON *edits = cJSON_CreateArray();
    for (guint i = 0; i < index->words->len; i++) {
        if (word_at(index, i)->symbol == chosen->symbol) {
            cJSON_AddItemToArray(edits, text_edit(document, word_at(index, i)->span, name));
        }
    }
    return workspace_edit(document, edits);
}
