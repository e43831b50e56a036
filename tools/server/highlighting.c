// Semantic tokens: the scanner's tokens, the comments between them, and what each name is.
#include "tools/server/highlighting.h"

#include "grammar/tables/tables.h"
#include "tools/server/features.h"

// In the order of the two enums.
cJSON *semantic_token_legend(void) {
    static const char *const types[COLOR_NONE] = {"keyword",   "type",     "function",
                                                  "parameter", "variable", "number",
                                                  "string",    "operator", "comment"};
    static const char *const modifiers[] = {"declaration", "readonly", "defaultLibrary"};
    return OBJECT({"tokenTypes", cJSON_CreateStringArray(types, G_N_ELEMENTS(types))},
                  {"tokenModifiers", cJSON_CreateStringArray(modifiers, G_N_ELEMENTS(modifiers))});
}

static Color color_of_spelling(const Language *language, const char *spelling) {
    for (TypeKind kind = 0; kind < TYPE_ARRAY; kind++) {
        if (g_strcmp0(language->type_names[kind], spelling) == 0) {
            return COLOR_TYPE;
        }
    }
    if (g_ascii_isalpha(spelling[0])) {
        return COLOR_KEYWORD;
    }
    return strlen(spelling) == 1 && strchr("()[]{},;:|", spelling[0]) ? COLOR_NONE : COLOR_OPERATOR;
}

static Color color_of(const Index *index, const IndexedToken *token) {
    const Language *language = index->language;
    const LexicalRules *rules = index->rules;
    const char *spelling = language->front_end->lexicon->terminals[token->terminal].spelling;
    if (token->symbol && symbol_is_routine(token->symbol)) {
        return COLOR_FUNCTION;
    }
    if (token->terminal == rules->name) {
        return token->symbol && token->symbol->kind == SYMBOL_PARAMETER ? COLOR_PARAMETER
                                                                        : COLOR_VARIABLE;
    }
    if (spelling) {
        return color_of_spelling(language, spelling);
    }
    if (token->terminal == rules->string || token->terminal == rules->character) {
        return COLOR_STRING;
    }
    if (token->terminal == rules->line_end) {
        return COLOR_NONE;
    }
    const bool is_boolean =
        token->terminal != rules->real && g_ascii_isalpha(index->source->text[token->span.start]);
    return is_boolean ? COLOR_KEYWORD : COLOR_NUMBER;
}

static unsigned modifiers_of(const IndexedToken *token) {
    if (!token->symbol) {
        return 0;
    }
    return (token->is_declaration ? IS_DECLARATION : 0U) |
           (token->symbol->kind == SYMBOL_CONSTANT ? IS_READONLY : 0U) |
           (token->symbol->kind == SYMBOL_BUILTIN ? IS_BUILT_IN : 0U);
}

Highlighter highlighter_open(Document *document) {
    return (Highlighter){.document = document, .numbers = g_string_new("[")};
}

cJSON *highlighter_close(Highlighter *highlighter) {
    g_autoptr(GString) numbers = g_string_append_c(highlighter->numbers, ']');
    return OBJECT({"data", cJSON_CreateRaw(numbers->str)});
}

// A line at a time, since few clients take a token that spans lines.
void highlight(Highlighter *highlighter, Span span, Color color, unsigned modifiers) {
    Document *document = highlighter->document;
    while (color != COLOR_NONE && span.start < span.end) {
        const uint32_t end = MIN(span.end, source_line_around(document->source, span.start).end);
        if (end > span.start) {
            const ProtocolPosition start = protocol_position(document, span.start);
            const ProtocolPosition last = highlighter->last;
            g_string_append_printf(highlighter->numbers, "%s%u,%u,%u,%u,%u",
                                   highlighter->numbers->len > 1 ? "," : "", start.line - last.line,
                                   start.character - (start.line == last.line ? last.character : 0),
                                   protocol_position(document, end).character - start.character,
                                   color, modifiers);
            highlighter->last = start;
        }
        span.start = end + 1;
    }
}

static void highlight_comments(Highlighter *highlighter, const Unit *unit, Span gap) {
    for (Span comment; (comment = first_comment_after(unit, gap.start)).start < gap.end;
         gap.start = comment.end) {
        highlight(highlighter, comment, COLOR_COMMENT, 0);
    }
}

cJSON *list_semantic_tokens(const Query *query) {
    const Index *index = document_index(query->document);
    Highlighter highlighter = highlighter_open(query->document);
    uint32_t done = 0;
    for (guint i = 0; i < index->tokens->len; i++) {
        const IndexedToken *token = indexed_token(index, i);
        highlight_comments(&highlighter, index->scanned, (Span){done, token->span.start});
        highlight(&highlighter, token->span, color_of(index, token), modifiers_of(token));
        done = token->span.end;
    }
    highlight_comments(&highlighter, index->scanned, (Span){done, query->document->source->length});
    return highlighter_close(&highlighter);
}
