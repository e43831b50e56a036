// --tokens
#include "views/parsing/notation.h"
#include "views/parsing/parsing.h"
#include "views/writing/table.h"

static void tokens_as_text(Sink *sink, const Syntax *syntax, Source *source, const GArray *tokens) {
    g_auto(Writer) writer = writer_open(sink);
    g_auto(Table) table = table_open(&writer, 0);
    for (guint i = 0; i < tokens->len; i++) {
        const Token token = g_array_index(tokens, Token, i);
        table_position(&table, source, token.span.start);
        table_text(&table, syntax->token_classes[token.symbol].name);
        write_visible(&table.cells, source->text + token.span.start, span_length(token.span));
        table_end_row(&table);
    }
}

static void tokens_as_json(Json *json, const Syntax *syntax, Source *source, const GArray *tokens) {
    static const char *const categories[] = {
        [CATEGORY_PUNCTUATION] = "punctuation",
        [CATEGORY_KEYWORD] = "keyword",
        [CATEGORY_NAME] = "name",
        [CATEGORY_LITERAL] = "literal",
    };
    json_open_array(json, "tokens");
    for (guint i = 0; i < tokens->len; i++) {
        const Token token = g_array_index(tokens, Token, i);
        json_open_object(json, NULL);
        json_string(json, "kind", syntax->token_classes[token.symbol].name);
        json_bytes(json, "text", source->text + token.span.start, span_length(token.span));
        json_string(json, "class", categories[syntax->token_classes[token.symbol].category]);
        json_span(json, source, token.span);
        json_grammar_line(json, syntax, syntax->token_classes[token.symbol].span);
        json_close_object(json);
    }
    json_close_array(json);
}

void show_tokens(Output output, const Syntax *syntax, Source *source, const GArray *tokens) {
    if (output.format == FORMAT_JSON) {
        tokens_as_json(output.json, syntax, source, tokens);
    } else {
        tokens_as_text(output.sink, syntax, source, tokens);
    }
}
