// What the scanners' rules do with the text that they have just matched.
//
// A `read_` function sets the token's value. A `refuse_` function reports a mistake, and those
// that return a symbol give the token that was probably meant, so that the parse goes on.
#pragma once

#include "lexer/scanner.h"

// Reports a character that cannot be seen, and tells whether the match is one (lexer/scanner.c).
bool refuse_invisible(Scanner *scanner);

// Names (lexer/names.c)

void read_name(Scanner *scanner);
// A word that breaks the language's naming rule, which `format` states, with one %s for the word.
// Each distinct word is reported once.
SymbolNumber refuse_name(Scanner *scanner, const char *format);
SymbolNumber refuse_accented_word(Scanner *scanner);

// Numbers (lexer/numbers.c). `prefix` is the number of characters before the digits.

void read_integer(Scanner *scanner, uint32_t prefix, uint32_t base);
void read_real(Scanner *scanner, uint32_t prefix);
void read_boolean(Scanner *scanner, bool value);
SymbolNumber refuse_decimal_mark(Scanner *scanner);
SymbolNumber refuse_binary(Scanner *scanner);
SymbolNumber refuse_leading_zero(Scanner *scanner);
// Digits that run into letters.
SymbolNumber refuse_number(Scanner *scanner);

// Quoted text (lexer/strings.c)

void read_string(Scanner *scanner);
void read_character(Scanner *scanner);
SymbolNumber refuse_quotes(Scanner *scanner);
// Whether a string that spans lines more likely lacks its quote, and ran on to the next string's.
bool string_has_run_on(const Scanner *scanner);
// Reports a string that an apostrophe seems to have ended early, and tells whether it did.
bool refuse_apostrophe(Scanner *scanner);
// Cuts `scanner->span` back to where the closing quote probably belongs; see RESCAN_REST.
SymbolNumber refuse_unclosed_quote(Scanner *scanner);
// A string whose closing quote is on a later line. If that quote opens another, this is unclosed.
SymbolNumber refuse_broken_string(Scanner *scanner);

// Comments (lexer/comments.c)

// Adds the match to the unit's comments.
void record_comment(Scanner *scanner);
// The next two follow the depth of block comments; `close_comment` tells whether it is back to 0.
void open_comment(Scanner *scanner);
bool close_comment(Scanner *scanner);
void refuse_unclosed_comment(Scanner *scanner);
// In a file with errors, braces around commands, where C would have a block, are read as a block.
bool brace_opens_block(Scanner *scanner);
bool brace_closes_block(Scanner *scanner);
// Whether a `#`, `//` or `--` is part of a statement, and no comment. If so, these cut
// `scanner->span` back to it; see RESCAN_REST.
bool mark_is_in_code(Scanner *scanner);
bool dashes_are_decrement(Scanner *scanner);
void refuse_foreign_comment(Scanner *scanner);
// Warns of a comment that reads like arithmetic: `a--1`, `--n;`.
void check_glued_comment(Scanner *scanner);

// Line ends, in a language where they are tokens (lexer/line_ends.c)

// A line end is no token inside brackets, after another line end, or before the first token.
void open_bracket(Scanner *scanner);
void close_bracket(Scanner *scanner);
bool line_end_is_token(Scanner *scanner);
// The end of the file, after an empty line end if the last line lacks its own.
SymbolNumber read_end_of_file(Scanner *scanner);
