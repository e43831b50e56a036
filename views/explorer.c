// --explore: the page in web/explorer/, with the JSON of every dump put into it.
#include "support/failure.h"
#include "views/parsing/parsing.h"
#include "views/stages.h"
#include "web/explorer_page.h"

// The page holds every step of the parse, and a browser must load it at once.
enum {
    MAX_EXPLORED_KIB = 256,
    MAX_EXPLORED_LINES = 5000,
    MAX_EXPLORED_TOKENS = 30000,
};

static const char data_mark[] = "\"@DATA@\"";

static guint count_tokens(const Syntax *syntax, Source *source) {
    g_autoptr(Diagnostics) unread = diagnostics_new(LOCALE_ENGLISH);
    g_autoptr(GArray) tokens = syntax->scan(syntax, source, unread);
    return tokens->len;
}

bool fits_explorer(const Syntax *syntax, Source *source, Locale locale, GError **error) {
    if (source->length <= MAX_EXPLORED_KIB * 1024 &&
        source_position(source, MAX(source->length, 1) - 1).line <= MAX_EXPLORED_LINES &&
        count_tokens(syntax, source) <= MAX_EXPLORED_TOKENS) {
        return true;
    }
    return fail(error, locale,
                "'%s' is too large for the page, which takes up to %d lines, %d tokens and %d "
                "KiB; the other dumps have no such limit",
                source->path, MAX_EXPLORED_LINES, MAX_EXPLORED_TOKENS, MAX_EXPLORED_KIB);
}

// A list of the documents in `dumps`, and one more with what they leave out.
static void write_data(Sink *sink, Locale locale, const Syntax *syntax, const Source *source,
                       const char *dumps) {
    g_auto(Writer) writer = writer_open(sink);
    write_char(&writer, '[');
    for (const char *end; (end = strchr(dumps, '\n')); dumps = end + 1) {
        write_bytes(&writer, dumps, (size_t)(end - dumps));
        write_char(&writer, ',');
    }
    Json json = json_begin(&writer, "title", syntax->title);
    json_string(&json, "locale", locale == LOCALE_PORTUGUESE ? "pt-BR" : "en");
    json_bytes(&json, "source", source->text, source->length);
    // A user's grammar has no recovery, and may give that name to a symbol of its own.
    json_string(&json, "error_symbol",
                syntax->grammar ? NULL : syntax->automaton->symbols[SYMBOL_ERROR_TOKEN].name);
    const StageSet syntactic = STAGE_TOKENS | STAGE_TRACE | STAGE_PARSE_TREE | STAGE_AST;
    list_stages(&json, locale, syntax->grammar ? syntactic : ~(StageSet)STAGE_COVERAGE);
    json_end(&json);
    write_char(&writer, ']');
}

// JSON has `<` only inside strings. With none left, no text can end the script that holds it.
static void write_page(Sink *sink, const char *data) {
    g_auto(Writer) writer = writer_open(sink);
    const char *mark = strstr(embedded_explorer_html, data_mark);
    write_bytes(&writer, embedded_explorer_html, (size_t)(mark - embedded_explorer_html));
    for (const char *less; (less = strchr(data, '<')); data = less + 1) {
        write_bytes(&writer, data, (size_t)(less - data));
        write_text(&writer, "\\u003c");
    }
    write_text(&writer, data);
    write_text(&writer, mark + strlen(data_mark));
}

void show_explorer(Output output, const Syntax *syntax, const Source *source, const char *dumps) {
    if (output.format == FORMAT_JSON) {
        write_data(output.sink, output.locale, syntax, source, dumps);
        return;
    }
    g_auto(TextSink) data = text_sink_open();
    write_data(&data.sink, output.locale, syntax, source, dumps);
    write_page(output.sink, data.text->str);
}
