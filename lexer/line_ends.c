#include "lexer/actions.h"

#include <string.h>

void open_bracket(Scanner *scanner) {
    scanner->bracket_depth++;
}

void close_bracket(Scanner *scanner) {
    scanner->bracket_depth -= scanner->bracket_depth > 0;
}

static bool line_has_tokens(const Scanner *scanner) {
    const SymbolNumber previous = scanner->previous.symbol;
    return previous != SYMBOL_END_OF_FILE && previous != scanner->lexicon->rules->line_end;
}

// Inside brackets, a line that ends in an operand goes on with an operator or with punctuation.
static bool line_is_complete(const Scanner *scanner) {
    const Language *language = scanner->unit->language;
    const char *last = scanner->lexicon->terminals[scanner->previous.symbol].spelling;
    const char *next = scanner->unit->source->text + scanner->span.end;
    size_t length = 0;
    while (is_word_character(next[length])) {
        length++;
    }
    g_autofree char *word = g_strndup(next, length);
    if (length == 0 || strcmp(word, language->operators[OP_AND].spelling) == 0 ||
        strcmp(word, language->operators[OP_OR].spelling) == 0) {
        return *next == '\0';
    }
    bool is_keyword = terminal_spelled(scanner->lexicon, word) &&
                      strcmp(word, language->operators[OP_NOT].spelling) != 0;
    for (TypeKind type = 0; type < TYPE_ARRAY; type++) { // it may start a parameter
        is_keyword &= g_strcmp0(word, language->type_names[type]) != 0;
    }
    return is_keyword || !last || strchr(")]:", last[0]);
}

bool line_end_is_token(Scanner *scanner) {
    if (scanner->bracket_depth > 0 && scanner->reading.has_errors && line_is_complete(scanner)) {
        scanner->bracket_depth = 0; // one was left open
    }
    return scanner->bracket_depth == 0 && line_has_tokens(scanner);
}

SymbolNumber read_end_of_file(Scanner *scanner) {
    scanner->span = span_at(scanner->unit->source->length);
    return line_has_tokens(scanner) ? scanner->lexicon->rules->line_end : SYMBOL_END_OF_FILE;
}
