#include "lexer/spelling.h"

#include "lexer/actions.h"

SymbolNumber refuse_underscore(Scanner *scanner) {
    return refuse_name(scanner, N_("'%s' has a '_', but a name takes only letters and digits"));
}

SymbolNumber refuse_capital(Scanner *scanner) {
    g_autofree char *lower = g_ascii_strdown(scanner_text(scanner), -1);
    const SymbolNumber keyword = terminal_spelled(scanner->lexicon, lower);
    if (!keyword) {
        return refuse_name(scanner, N_("'%s' cannot be a name: start it with a lower-case letter"));
    }
    report(scanner->unit->diagnostics, CODE_MISSPELT_KEYWORD, scanner->span,
           "reserved words are in lower case: write '%s'", lower);
    report_fix(scanner->unit->diagnostics, scanner->span, lower);
    return keyword;
}

SymbolNumber refuse_bare_point(Scanner *scanner) {
    const char *text = scanner_text(scanner);
    g_autofree char *right =
        text[0] == '.' ? g_strconcat("0", text, NULL) : g_strconcat(text, "0", NULL);
    report(scanner->unit->diagnostics, CODE_DECIMAL_MARK, scanner->span,
           "a real number has digits on both sides of its point: write %s", right);
    report_fix(scanner->unit->diagnostics, scanner->span, right);
    read_real(scanner, 0);
    return scanner->lexicon->rules->real;
}
