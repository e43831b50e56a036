// Semantic tokens: the scanner's tokens, the comments between them, and what each name is.
#include "grammar/tables/tables.h"
#include "tools/server/features.h"

typedef enum {
    COLOR_KEYWORD,
    COLOR_TYPE,
    COLOR_FUNCTION,
    COLOR_PARAMETER,
    COLOR_VARIABLE,
    COLOR_NUMBER,
    COLOR_STRING,
    COLOR_OPERATOR,
    COLOR_COMMENT,
    COLOR_NONE,
} Color;

enum {
    IS_DECLARATION = 1 << 0,
    IS_READONLY = 1 << 1,
    IS_BUILT_IN = 1 << 2,
};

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

static Color color_of(const Index *index, const Word *word) {
    const Language *language = index->language;
    const LexicalRules *rules = index->rules;
    const char *spelling = language->front_end->lexicon->terminals[word->terminal].spelling;
    if (word->symbol && symbol_is_routine(word->symbol)) {
        return COLOR_FUNCTION;
    }
    if (word->terminal == rules->name) {
        return word->symbol && word->symbol->kind == SYMBOL_PARAMETER ? COLOR_PARAMETER
                                                                      : COLOR_VARIABLE;
    }
    if (spelling) {
        return color_of_spelling(language, spelling);
    }
    if (word->terminal == rules->string || word->terminal == rules->character) {
        return COLOR_STRING;
    }
    if (word->terminal == rules->line_end) {
        return COLOR_NONE;
    }
    const bool is_boolean =
        word->terminal != rules->real && g_ascii_isalpha(index->source->text[word->span.start]);
    return is_boolean ? COLOR_KEYWORD : COLOR_NUMBER;
}

static unsigned modifiers_of(const Word *word) {
    if (!word->symbol) {
        return 0;
    }
    return (word->is_declaration ? IS_DECLARATION : 0U) |
           (word->symbol->kind == SYMBOL_CONSTANT ? IS_READONLY : 0U) |
           (word->symbol->kind == SYMBOL_BUILTIN ? IS_BUILT_IN : 0U);
}

typedef struct {
    Document *document;
    GString *numbers; // as JSON text: a cJSON node for each is slow
    Place last;       // each token is placed from the one before
} Painter;

// A line at a time, since few clients take a token that spans lines.
static void paint(Painter *painter, Span span, Color color, unsigned modifiers) {
    Document *document = painter->document;
    while (color != COLOR_NONE && span.start < span.end) {
        const uint32_t end = MIN(span.end, source_line_around(document->source, span.start).end);
        if (end > span.start) {
            const Place start = place_of(document, span.start);
            const Place last = painter->last;
            g_string_append_printf(painter->numbers, "%s%u,%u,%u,%u,%u",
                                   painter->numbers->len > 1 ? "," : "", start.line - last.line,
                                   start.character - (start.line == last.line ? last.character : 0),
                                   place_of(document, end).character - start.character, color,
                                   modifiers);
            painter->last = start;
        }
        span.start = end + 1;
    }
}

static void paint_comments(Painter *painter, const Unit *unit, Span gap) {
    for (Span comment; (comment = first_comment_after(unit, gap.start)).start < gap.end;
         gap.start = comment.end) {
        paint(painter, comment, COLOR_COMMENT, 0);
    }
}

cJSON *list_semantic_tokens(const Query *query) {
    const Index *index = document_index(query->document);
    g_autoptr(GString) numbers = g_string_new("[");
    Painter painter = {.document = query->document, .numbers = numbers};
    uint32_t painted = 0;
    for (guint i = 0; i < index->words->len; i++) {
        const Word *word = word_at(index, i);
        paint_comments(&painter, index->scanned, (Span){painted, word->span.start});
        paint(&painter, word->span, color_of(index, word), modifiers_of(word));
        painted = word->span.end;
    }
    paint_comments(&painter, index->scanned, (Span){painted, query->document->source->length});
    return OBJECT({"data", cJSON_CreateRaw(g_string_append_c(numbers, ']')->str)});
}
