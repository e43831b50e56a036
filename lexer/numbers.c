#include "lexer/actions.h"

#include <string.h>

void read_integer(Scanner *scanner, uint32_t prefix, uint32_t base) {
    uint64_t magnitude = 0;
    for (const char *digit = scanner_text(scanner) + prefix; g_ascii_isdigit(*digit); digit++) {
        if (!g_uint64_checked_mul(&magnitude, magnitude, base) ||
            !g_uint64_checked_add(&magnitude, magnitude, (uint64_t)(*digit - '0'))) {
            magnitude = UINT64_MAX; // the checker refuses it
            break;
        }
    }
    scanner->value.node = new_integer(scanner->unit, scanner->span, magnitude);
}

// The match, with `mark` as its decimal mark.
static char *with_decimal_mark(const Scanner *scanner, char mark) {
    return g_strdelimit(g_strdup(scanner_text(scanner)), ".,", mark);
}

void read_real(Scanner *scanner, uint32_t prefix) {
    g_autofree char *text = with_decimal_mark(scanner, '.');
    const double value = g_ascii_strtod(text + prefix, NULL);
    scanner->value.node = new_real(scanner->unit, scanner->span, value);
}

void read_boolean(Scanner *scanner, bool value) {
    scanner->value.node = new_boolean(scanner->unit, scanner->span, value);
}

SymbolNumber refuse_decimal_mark(Scanner *scanner) {
    Diagnostics *diagnostics = scanner->unit->diagnostics;
    g_autofree char *digits = with_decimal_mark(scanner, ',');
    g_autofree char *right = g_strconcat(digits[0] == ',' ? "0" : "", digits,
                                         g_str_has_suffix(digits, ",") ? "0" : "", NULL);
    report(diagnostics, CODE_DECIMAL_MARK, scanner->span,
           "a real number takes a comma, not a point: write %s", right);
    report_fix(diagnostics, scanner->span, right);
    read_real(scanner, 0);
    return scanner->lexicon->rules->real;
}

static SymbolNumber unknown_number(Scanner *scanner) {
    scanner->value.node = new_leaf(scanner->unit, scanner->span, NODE_ERROR);
    return scanner->lexicon->rules->integer;
}

SymbolNumber refuse_binary(Scanner *scanner) {
    report(scanner->unit->diagnostics, CODE_BAD_NUMBER, scanner->span,
           "a binary number is '0b' followed by the digits 0 and 1 only");
    return unknown_number(scanner);
}

SymbolNumber refuse_leading_zero(Scanner *scanner) {
    const char *right = scanner_text(scanner);
    while (right[0] == '0' && g_ascii_isdigit(right[1])) {
        right++;
    }
    report(scanner->unit->diagnostics, CODE_BAD_NUMBER, scanner->span,
           "a number cannot start with a zero: write %s", right);
    report_fix(scanner->unit->diagnostics, scanner->span, right);
    return unknown_number(scanner);
}

SymbolNumber refuse_number(Scanner *scanner) {
    const char *text = scanner_text(scanner);
    const char *letters = text + strspn(text, "0123456789.,");
    if (strpbrk(text, ".,") && strchr("fFdD", letters[0]) && !letters[1]) {
        report(scanner->unit->diagnostics, CODE_BAD_NUMBER, scanner->span,
               "a real number takes no letter after it: remove the '%s'", letters);
        report_fix(scanner->unit->diagnostics, (Span){scanner->span.end - 1, scanner->span.end},
                   "");
        read_real(scanner, 0);
        return scanner->lexicon->rules->real;
    }
    report(scanner->unit->diagnostics, CODE_BAD_NUMBER, scanner->span,
           "'%s' is not a number, and a name cannot start with a digit", scanner_text(scanner));
    return unknown_number(scanner);
}
