#include "lexer/actions.h"

#include <string.h>

void scanner_open(Scanner *scanner, Unit *unit, const Lexicon *lexicon, Reading reading) {
    const Source *source = unit->source;
    *scanner = (Scanner){
        .unit = unit,
        .lexicon = lexicon,
        .buffer = reading.has_errors ? g_memdup2(source->text, source->length + 2) : source->text,
        .reading = reading,
        .has_c_layout = reading.has_errors && strstr(source->text, ") {\n"),
        .refused_names = g_hash_table_new_full(NULL, NULL, NULL, g_free),
    };
    g_array_set_size(unit->comment_spans, 0);
    lexicon->open(scanner);
}

void scanner_close(Scanner *scanner) {
    scanner->lexicon->close(scanner);
    g_hash_table_unref(scanner->refused_names);
    if (scanner->reading.has_errors) {
        g_free(scanner->buffer);
    }
}

SymbolNumber terminal_spelled(const Lexicon *lexicon, const char *spelling) {
    int (*const compare)(const char *, const char *) =
        lexicon->rules->keywords_ignore_case ? g_ascii_strcasecmp : strcmp;
    for (SymbolNumber symbol = 0; lexicon->terminals[symbol].name; symbol++) {
        const char *candidate = lexicon->terminals[symbol].spelling;
        if (candidate && compare(candidate, spelling) == 0) {
            return symbol;
        }
    }
    return 0;
}

void report_stray(const Unit *unit, Span span) {
    report(unit->diagnostics, CODE_STRAY_CHARACTER, span, "'%.*s' has no meaning in %s code",
           (int)span_length(span), unit->source->text + span.start, unit->language->title);
}

bool refuse_invisible(Scanner *scanner) {
    const gunichar character = g_utf8_get_char(scanner_text(scanner));
    if (g_unichar_isgraph(character) && !g_unichar_iszerowidth(character)) {
        return false;
    }
    report(scanner->unit->diagnostics, CODE_STRAY_CHARACTER, scanner->span,
           "there is an invisible character here, U+%04X: delete it", character);
    report_fix(scanner->unit->diagnostics, scanner->span, "");
    return true;
}
