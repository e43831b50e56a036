// --explore: the page in web/explorer/, with the JSON of every dump put into it.
#include "codegen/translation/emit.h"
#include "semantic/check.h"
#include "views/views.h"
#include "web/explorer_page.h"

// The page holds every step of the parse, and a browser must load it at once.
enum {
    MAX_EXPLORED_KIB = 256,
    MAX_EXPLORED_LINES = 5000,
    MAX_EXPLORED_TOKENS = 30000,
};

static const char data_mark[] = "\"@DATA@\"";

// A unit of its own takes the lexical errors, which the parser will report again.
static GArray *scan_quietly(const Unit *unit, CommentStyle comments) {
    g_autoptr(Unit) scratch = unit_new(unit->language, unit->source, unit->diagnostics->locale);
    return scan_unit(scratch, comments);
}

// The page's scripts mark their words as `_("...")`.
static void add_words(Json *json, Locale locale) {
    g_autoptr(GRegex) marked = g_regex_new("\\b_\\(\\s*\"([^\"]+)\"", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    json_string(json, "locale", locale == LOCALE_PORTUGUESE ? "pt-BR" : "en");
    json_open_array(json, "words");
    g_regex_match(marked, embedded_explorer_html, 0, &match);
    for (; g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_autofree char *english = g_match_info_fetch(match, 1);
        json_open_array(json, NULL);
        json_string(json, NULL, english);
        json_string(json, NULL, translate(locale, english));
        json_close_array(json);
    }
    json_close_array(json);
}

static bool text_fits(Source *source) {
    const uint32_t last_byte = MAX(source->length, 1) - 1;
    return source->length <= MAX_EXPLORED_KIB * 1024 &&
           source_position(source, last_byte).line <= MAX_EXPLORED_LINES;
}

static void add_stages(Output output, Unit *unit, CommentStyle comments) {
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(ParseStep));
    parse_unit(unit, comments, steps);
    show_trace(output, unit, steps);
    show_parse_tree(output, unit, steps, "parse_tree");
    const bool has_parsed = unit->diagnostics->error_count == 0;
    g_autoptr(SymbolHistory) history = symbol_history_new();
    if (unit->program) {
        check_unit(unit, history);
    }
    if (has_parsed) {
        show_ast(output, unit, true);
        show_symbols(output, unit, history, false);
    }
    if (unit->diagnostics->error_count == 0) {
        g_autoptr(GString) code = g_string_new(NULL);
        emit_c(unit, (EmitOptions){.has_line_marks = true}, code);
        json_bytes(output.json, "c", code->str, code->len);
    }
}

static void write_program(Output output, Unit *unit, CommentStyle comments, const GArray *tokens) {
    g_auto(Writer) writer = writer_open(output.sink);
    Json json = json_begin(&writer, "file", unit->source->path);
    output.json = &json;
    json_string(&json, "title", unit->language->title);
    json_bytes(&json, "source", unit->source->text, unit->source->length);
    add_words(&json, output.locale);
    show_tokens(output, unit, tokens);
    add_stages(output, unit, comments);
    diagnostics_sort(unit->diagnostics);
    show_diagnostics(output, unit, false);
    json_end(&json);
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

bool show_explorer(Output output, Unit *unit, CommentStyle comments, GError **error) {
    g_autoptr(GArray) tokens = text_fits(unit->source) ? scan_quietly(unit, comments) : NULL;
    if (!tokens || tokens->len > MAX_EXPLORED_TOKENS) {
        g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_FAILED,
                    translate(output.locale,
                              "'%s' is too large for the page, which takes up to %d lines, %d "
                              "tokens and %d KiB; the other dumps have no such limit"),
                    unit->source->path, MAX_EXPLORED_LINES, MAX_EXPLORED_TOKENS, MAX_EXPLORED_KIB);
        return false;
    }
    g_auto(TextSink) data = text_sink_open();
    const Output dumps = {&data.sink, FORMAT_JSON, output.locale, NULL};
    sink_text(dumps.sink, "[");
    show_grammar(dumps, unit->language, true);
    sink_text(dumps.sink, ",");
    write_program(dumps, unit, comments, tokens);
    sink_text(dumps.sink, "]");
    write_page(output.sink, data.text->str);
    return true;
}
