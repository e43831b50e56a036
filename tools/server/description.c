// Describes a symbol, for hover and for signature help.
#include "grammar/tables/tables.h"
#include "tools/server/features.h"

typedef struct {
    const char *parameter; // NULL if it has none
    const char *purpose;
} BuiltinHelp;

static const BuiltinHelp builtin_help[] = {
    [BUILTIN_PRINT] = {N_("value"), N_("Writes a value, with no line end after it.")},
    [BUILTIN_READ] = {N_("variable"), N_("Reads a value into each of its arguments.")},
    [BUILTIN_INPUT] = {NULL, N_("Reads a value of the type that its place asks for.")},
    [BUILTIN_LENGTH] = {N_("array"), N_("Gives the number of elements.")},
};

static const char *argument_separator(const Language *language) {
    return terminal_spelled(language->front_end->lexicon, ",") ? "," : "|";
}

static void append_type(GString *text, const Document *document, const Type *type) {
    Arena arena = {0};
    g_string_append(text, type_name(document->language, &arena, type));
    arena_clear(&arena);
}

// A ParameterInformation for the end of `text`. Offsets are safer than a label, which the client
// could also find inside another parameter.
static cJSON *parameter_from(const Client *client, const GString *text, gsize start) {
    return OBJECT({"label", client->takes_label_offsets
                                ? ARRAY(number_of(g_utf8_strlen(text->str, (gssize)start)),
                                        number_of(g_utf8_strlen(text->str, -1)))
                                : string_of(text->str + start)});
}

// Adds to `parameters` too.
static char *describe_routine(const Document *document, const Symbol *symbol, cJSON *parameters) {
    const Client *client = document->client;
    const char *separator = *argument_separator(document->language) == ',' ? ", " : " | ";
    GString *text = g_string_new(document->language->symbol_kind_names[symbol->kind]);
    g_string_append_printf(text, " %s(", symbol->name->text);
    if (symbol->kind != SYMBOL_BUILTIN) {
        FOR_EACH_NODE (node, symbol->declaration->routine->parameters) {
            const gsize start = text->len;
            append_type(text, document, node->type);
            g_string_append_printf(text, " %s", node->variable.name->text);
            cJSON_AddItemToArray(parameters, parameter_from(client, text, start));
            g_string_append(text, node->next ? separator : "");
        }
    } else if (builtin_help[symbol->builtin].parameter) {
        const gsize start = text->len;
        g_string_append(text,
                        translate(client->request.locale, builtin_help[symbol->builtin].parameter));
        cJSON_AddItemToArray(parameters, parameter_from(client, text, start));
    }
    g_string_append_c(text, ')');
    if (symbol->kind == SYMBOL_FUNCTION) {
        append_type(g_string_append(text, ": "), document, symbol->declaration->type);
    }
    return g_string_free(text, FALSE);
}

char *describe_symbol(const Document *document, const Symbol *symbol) {
    if (symbol_is_routine(symbol)) {
        g_autoptr(cJSON) unread = cJSON_CreateArray();
        return describe_routine(document, symbol, unread);
    }
    const Language *language = document->language;
    GString *text = g_string_new(language->symbol_kind_names[symbol->kind]);
    g_string_append_printf(text, " %s: ", symbol->name->text);
    append_type(text, document, symbol->declaration->type);
    if (symbol->has_value) {
        g_string_append_printf(text, " %s %" G_GINT64_FORMAT, language->assignment, symbol->value);
    }
    return g_string_free(text, FALSE);
}

static const char *purpose_of(const Document *document, const Symbol *symbol) {
    return symbol->kind == SYMBOL_BUILTIN
               ? translate(document->client->request.locale, builtin_help[symbol->builtin].purpose)
               : NULL;
}

cJSON *hover_of(Document *document, Span span, const char *code, const char *remark) {
    const bool is_markdown = document->client->shows_markdown;
    const char *language = document->language ? document->language->name : GRAMMAR_LANGUAGE_ID;
    g_autofree char *block =
        is_markdown ? g_strdup_printf("```%s\n%s\n```", language, code) : g_strdup(code);
    g_autofree char *text = g_strjoin("\n\n", block, remark, NULL);
    return OBJECT({"contents", OBJECT({"kind", string_of(is_markdown ? "markdown" : "plaintext")},
                                      {"value", string_of(text)})},
                  {"range", range_of(document, span)});
}

cJSON *hover(const Query *query) {
    Document *document = query->document;
    const IndexedToken *token = name_around(document_index(document), query->offset);
    if (!token) {
        return NULL;
    }
    g_autofree char *line = describe_symbol(document, token->symbol);
    return hover_of(document, token->span, line, purpose_of(document, token->symbol));
}

typedef struct {
    const Symbol *routine; // NULL outside any call
    uint32_t argument;
} OpenCall;

// Goes by the tokens, since a call that is still being typed is seldom in the tree.
static OpenCall call_around(const Index *index, uint32_t offset) {
    const Language *language = index->language;
    const char *separator = argument_separator(language);
    uint32_t depth = 0;
    uint32_t argument = 0;
    for (guint i = tokens_before(index, offset); i > 1; i--) {
        const IndexedToken *token = indexed_token(index, i - 1);
        const IndexedToken *before = indexed_token(index, i - 2);
        const bool opens = token_is(index, token, "(") || token_is(index, token, "[") ||
                           token_is(index, token, "{") || token_is(index, token, "comece");
        if (token_is(index, token, ")") || token_is(index, token, "]") ||
            token_is(index, token, "}") || token_is(index, token, "termine")) {
            depth++;
        } else if (depth > 0) {
            depth -= opens;
        } else if (token_is(index, token, ";") || token->terminal == index->rules->line_end) {
            break;
        } else if (token_is(index, token, "(") && before->symbol &&
                   symbol_is_routine(before->symbol)) {
            return (OpenCall){before->is_declaration ? NULL : before->symbol, argument};
        } else {
            argument = opens ? 0 : argument + token_is(index, token, separator);
        }
    }
    return (OpenCall){0};
}

cJSON *help_with_signature(const Query *query) {
    Document *document = query->document;
    const OpenCall call = call_around(document_index(document), query->offset);
    if (!call.routine) {
        return NULL;
    }
    cJSON *parameters = cJSON_CreateArray();
    g_autofree char *label = describe_routine(document, call.routine, parameters);
    cJSON *signature = OBJECT({"label", string_of(label)},
                              {"documentation", string_of(purpose_of(document, call.routine))},
                              {"parameters", parameters});
    return OBJECT({"signatures", ARRAY(signature)}, {"activeSignature", number_of(0)},
                  {"activeParameter", number_of(call.argument)});
}
