// --tokens
#include "views/views.h"
#include "views/writing/table.h"

static void tokens_as_text(Sink *sink, Unit *unit, const GArray *tokens) {
    g_auto(Writer) writer = writer_open(sink);
    g_auto(Table) table = table_open(&writer, 0);
    for (guint i = 0; i < tokens->len; i++) {
        const Token token = g_array_index(tokens, Token, i);
        table_position(&table, unit->source, token.span.start);
        table_text(&table, token_kind_name(unit->language, token.symbol));
        write_visible(&table.cells, unit->source->text + token.span.start, span_length(token.span));
        table_end_cell(&table);
        table_end_row(&table);
    }
}

// The same four words in every language, for whatever colours source code.
static const char *token_class(const Language *language, SymbolNumber symbol) {
    const Terminal *terminal = &language->front_end->lexicon->terminals[symbol];
    if (terminal->is_literal) {
        return "literal";
    }
    if (symbol == language->front_end->lexicon->rules->name) {
        return "name";
    }
    return terminal->spelling && g_ascii_isalpha(terminal->spelling[0]) ? "keyword" : "punctuation";
}

static void tokens_as_json(Json *json, Unit *unit, const GArray *tokens) {
    json_open_array(json, "tokens");
    for (guint i = 0; i < tokens->len; i++) {
        const Token token = g_array_index(tokens, Token, i);
        json_open_object(json, NULL);
        json_string(json, "kind", token_kind_name(unit->language, token.symbol));
        json_bytes(json, "text", unit->source->text + token.span.start, span_length(token.span));
        json_string(json, "class", token_class(unit->language, token.symbol));
        json_span(json, unit->source, token.span);
        json_close_object(json);
    }
    json_close_array(json);
}

void show_tokens(Output output, Unit *unit, const GArray *tokens) {
    if (output.format == FORMAT_JSON) {
        tokens_as_json(output.json, unit, tokens);
    } else {
        tokens_as_text(output.sink, unit, tokens);
    }
}
