// Definitions, references and the outline of a file.
#include "tools/server/features.h"

cJSON *find_definition(const Query *query) {
    Document *document = query->document;
    const IndexedToken *token = name_around(document_index(document), query->offset);
    return token && token->symbol->declaration
               ? location_of(document, node_name_span(token->symbol->declaration))
               : NULL;
}

typedef cJSON *SpanWriter(Document *document, Span span);

static cJSON *list_mentions(const Query *query, bool includes_declarations, SpanWriter *write) {
    const Index *index = document_index(query->document);
    const IndexedToken *chosen = name_around(index, query->offset);
    if (!chosen) {
        return NULL;
    }
    cJSON *list = cJSON_CreateArray();
    for (guint i = 0; i < index->tokens->len; i++) {
        const IndexedToken *token = indexed_token(index, i);
        if (token->symbol == chosen->symbol && (includes_declarations || !token->is_declaration)) {
            cJSON_AddItemToArray(list, write(query->document, token->span));
        }
    }
    return list;
}

cJSON *find_references(const Query *query) {
    return list_mentions(query, !cJSON_IsFalse(member(query->params, "context.includeDeclaration")),
                         location_of);
}

static cJSON *highlight_of(Document *document, Span span) {
    return OBJECT({"range", range_of(document, span)});
}

cJSON *highlight_references(const Query *query) {
    return list_mentions(query, true, highlight_of);
}

typedef enum {
    OUTLINE_FUNCTION = 12,
    OUTLINE_VARIABLE = 13,
    OUTLINE_CONSTANT = 14,
} OutlineKind;

static OutlineKind outline_kind(const Symbol *symbol) {
    if (symbol_is_routine(symbol)) {
        return OUTLINE_FUNCTION;
    }
    return symbol->kind == SYMBOL_CONSTANT ? OUTLINE_CONSTANT : OUTLINE_VARIABLE;
}

// A DocumentSymbol or, for a client that does not nest them, a SymbolInformation.
static cJSON *outline_entry(Document *document, const Symbol *symbol, const Name *routine) {
    const Span whole = symbol->declaration->span;
    const Member name = {"name", string_of(symbol->name->text)};
    const Member kind = {"kind", number_of(outline_kind(symbol))};
    if (!document->client->nests_symbols) {
        return OBJECT(name, kind, {"location", location_of(document, whole)},
                      {"containerName", routine ? string_of(routine->text) : NULL});
    }
    g_autofree char *detail = describe_symbol(document, symbol);
    return OBJECT(name, kind, {"detail", string_of(detail)}, {"range", range_of(document, whole)},
                  {"selectionRange", range_of(document, node_name_span(symbol->declaration))},
                  {"children", cJSON_CreateArray()});
}

// The globals and the routines, and under each routine all that it declares.
cJSON *outline(const Query *query) {
    Document *document = query->document;
    const Index *index = document_index(document);
    cJSON *entries = cJSON_CreateArray();
    cJSON *latest = NULL; // of those at the top
    Span latest_span = {0};
    for (guint i = 0; i < index->tokens->len; i++) {
        const IndexedToken *token = indexed_token(index, i);
        if (!token->is_declaration ||
            node_name_span(token->symbol->declaration).start != token->span.start) {
            continue;
        }
        const Symbol *symbol = token->symbol;
        const Scope *scope = &g_array_index(index->history->scopes, Scope, symbol->scope);
        if (symbol->is_global) {
            latest = outline_entry(document, symbol, NULL);
            latest_span = symbol->declaration->span;
            cJSON_AddItemToArray(entries, latest);
        } else if (symbol->declaration->anchor < latest_span.end) {
            cJSON_AddItemToArray(document->client->nests_symbols ? member(latest, "children")
                                                                 : entries,
                                 outline_entry(document, symbol, scope->routine));
        }
    }
    return entries;
}
