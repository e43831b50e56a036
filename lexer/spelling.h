// Slips in the names and reals of Sapphire, RD, Softy and Albireo. Like the `refuse_` functions of
// actions.h, each reports the match and gives the token that was probably meant.
#pragma once

#include "lexer/scanner.h"

SymbolNumber refuse_underscore(Scanner *scanner);
// A word that starts with a capital letter, where no name may.
SymbolNumber refuse_capital(Scanner *scanner);
// A word of another language, for which this one has `native`.
void refuse_foreign_word(Scanner *scanner, const char *native);
// `1.` or `.5`.
SymbolNumber refuse_bare_point(Scanner *scanner);
// `1e5`, where reals have no such form.
SymbolNumber refuse_exponent(Scanner *scanner);
