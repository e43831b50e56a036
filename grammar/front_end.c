#include "grammar/front_end.h"

#include "grammar/parser.h"

const Automaton *language_automaton(const Language *language) {
    return language->front_end->automaton;
}

const char *token_kind_name(const Language *language, SymbolNumber symbol) {
    const Lexicon *lexicon = language->front_end->lexicon;
    for (const Category *category = lexicon->rules->categories; category && category->symbol;
         category++) {
        if (category->symbol == symbol) {
            return category->name;
        }
    }
    return lexicon->terminals[symbol].name;
}

GArray *scan_unit(Unit *unit, CommentStyle comments) {
    GArray *tokens = g_array_new(FALSE, FALSE, sizeof(Token));
    Scanner scanner;
    scanner_open(&scanner, unit, unit->language->front_end->lexicon, comments, false);
    for (Token token; (token = scanner_next(&scanner)).symbol != SYMBOL_END_OF_FILE;) {
        if (token.symbol == SYMBOL_INVALID_TOKEN) {
            report(unit->diagnostics, CODE_STRAY_CHARACTER, token.span, "'%s' has no meaning in %s",
                   scanner_text(&scanner), unit->language->title);
        } else if (span_length(token.span) > 0) {
            g_array_append_val(tokens, token);
        }
    }
    scanner_close(&scanner);
    return tokens;
}

void parse_unit(Unit *unit, CommentStyle comments, GArray *steps) {
    const FrontEnd *front_end = unit->language->front_end;
    Scanner scanner;
    scanner_open(&scanner, unit, front_end->lexicon, comments, false);
    Parser parser = {.automaton = front_end->automaton, .scanner = &scanner, .steps = steps};
    if (front_end->parse(&parser, unit) != 0 || unit->too_tall) {
        unit->program = NULL;
        report(unit->diagnostics, CODE_UNEXPECTED_TOKEN, parser.lookahead.span, "syntax error");
    } else if (steps) {
        observe_accept(&parser);
    }
    scanner_close(&scanner);
}
