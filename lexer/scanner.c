#include "lexer/scanner.h"

#include <string.h>

void scanner_open(Scanner *scanner, Unit *unit, const Lexicon *lexicon, CommentStyle comments,
                  bool is_wary) {
    const Source *source = unit->source;
    *scanner = (Scanner){
        .unit = unit,
        .lexicon = lexicon,
        .buffer = is_wary ? g_memdup2(source->text, source->length + 2) : source->text,
        .is_wary = is_wary,
        .nests_comments = comments == COMMENTS_NESTED,
        .refused_names = g_hash_table_new(NULL, NULL),
    };
    lexicon->open(scanner);
}

void scanner_close(Scanner *scanner) {
    scanner->lexicon->close(scanner);
    g_hash_table_unref(scanner->refused_names);
    if (scanner->is_wary) {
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
