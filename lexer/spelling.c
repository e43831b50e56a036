#include "lexer/spelling.h"

#include "lexer/actions.h"

SymbolNumber refuse_underscore(Scanner *scanner) {
    return refuse_name(scanner, N_("'%s' has a '_', but a name takes only letters and digits"));
}

SymbolNumber refuse_capital(Scanner *scanner) {
    g_autofree char *lower = g_ascii_strdown(scanner_text(scanner), -1);
    const SymbolNumber keyword = terminal_spelled(scanner->lexicon, lower);
    if (!keyword) {
        // No such name can have been declared, and the checker need not say so too.
        g_array_append_val(scanner->unit->damage, scanner->span);
        return refuse_name(scanner, N_("'%s' cannot be a name: start it with a lower-case letter"));
    }
    report(scanner->unit->diagnostics, CODE_MISSPELT_KEYWORD, scanner->span,
           "reserved words are in lower case: write '%s'", lower);
    report_fix(scanner->unit->diagnostics, scanner->span, lower);
    return keyword;
}

void refuse_foreign_word(Scanner *scanner, const char *native) {
    Unit *unit = scanner->unit;
    report(unit->diagnostics, CODE_FOREIGN_SYNTAX, scanner->span, "%s writes '%s' here, not '%.*s'",
           unit->language->title, native, (int)span_length(scanner->span), scanner_text(scanner));
    report_fix(unit->diagnostics, scanner->span, native);
    scanner->value.node = new_leaf(unit, scanner->span, NODE_ERROR);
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

SymbolNumber refuse_exponent(Scanner *scanner) {
    report(scanner->unit->diagnostics, CODE_BAD_NUMBER, scanner->span,
           "a number cannot have an exponent in %s: write all its digits, as in 0.001",
           scanner->unit->language->title);
    read_real(scanner, 0);
    return scanner->lexicon->rules->real;
}
