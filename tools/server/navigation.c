// Definitions, references and the outline of a file.
#include "tools/server/grammar/features.h"

cJSON *find_definition(const Query *query) {
    Document *document = query->document;
    const IndexedToken *token = name_around(document_index(document), query->offset);
    return token && token->symbol->declaration
               ? location_of(document, node_name_span(token->symbol->declaration))
               : NULL;
}

GArray *program_mentions(const Query *query, bool includes_declarations) {
    const Index *index = document_index(query->document);
    const IndexedToken *chosen = name_around(index, query->offset);
    if (!chosen) {
        return NULL;
    }
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(Span));
    for (guint i = 0; i < index->tokens->len; i++) {
        const IndexedToken *token = indexed_token(index, i);
        if (token->symbol == chosen->symbol && (includes_declarations || !token->is_declaration)) {
            g_array_append_val(spans, token->span);
        }
    }
    return spans;
}

typedef cJSON *SpanWriter(Document *document, Span span);

static cJSON *list_mentions(const Query *query, bool includes_declarations, SpanWriter *write) {
    g_autoptr(GArray) spans = query->document->language
                                  ? program_mentions(query, includes_declarations)
                                  : grammar_mentions(query, includes_declarations);
    cJSON *list = spans ? cJSON_CreateArray() : NULL;
    for (guint i = 0; spans && i < spans->len; i++) {
        cJSON_AddItemToArray(list, write(query->document, g_array_index(spans, Span, i)));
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

static OutlineKind outline_kind(const Symbol *symbol) {
    if (symbol_is_routine(symbol)) {
        return OUTLINE_FUNCTION;
    }
    return symbol->kind == SYMBOL_CONSTANT ? OUTLINE_CONSTANT : OUTLINE_VARIABLE;
}

// A DocumentSymbol or, for a client that does not nest them, a SymbolInformation.
void add_to_outline(Outline *outline, OutlineEntry entry) {
    Document *document = outline->document;
    const bool nests = document->client->nests_symbols;
    const Member name = {"name", string_of(entry.name)};
    const Member kind = {"kind", number_of(entry.kind)};
    const char *container = entry.is_inner ? string_member(outline->latest, "name") : NULL;
    cJSON *symbol = nests ? OBJECT(name, kind, {"detail", string_of(entry.detail)},
                                   {"range", range_of(document, entry.whole)},
                                   {"selectionRange", range_of(document, entry.name_span)},
                                   {"children", cJSON_CreateArray()})
                          : OBJECT(name, kind, {"location", location_of(document, entry.whole)},
                                   {"containerName", string_of(container)});
    cJSON_AddItemToArray(
        nests && entry.is_inner ? member(outline->latest, "children") : outline->entries, symbol);
    outline->latest = entry.is_inner ? outline->latest : symbol;
}

// The globals and the routines, and under each routine all that it declares.
cJSON *outline(const Query *query) {
    Document *document = query->document;
    const Index *index = document_index(document);
    Outline outline = {.document = document, .entries = cJSON_CreateArray()};
    uint32_t end = 0; // of the latest entry at the top
    for (guint i = 0; i < index->tokens->len; i++) {
        const IndexedToken *token = indexed_token(index, i);
        if (!token->is_declaration ||
            node_name_span(token->symbol->declaration).start != token->span.start) {
            continue;
        }
        const Symbol *symbol = token->symbol;
        const Node *declaration = symbol->declaration;
        if (symbol->is_global || declaration->anchor < end) {
            g_autofree char *detail = describe_symbol(document, symbol);
            add_to_outline(&outline,
                           (OutlineEntry){symbol->name->text, detail, outline_kind(symbol),
                                          declaration->span, node_name_span(declaration),
                                          !symbol->is_global});
            end = symbol->is_global ? declaration->span.end : end;
        }
    }
    return outline.entries;
}
