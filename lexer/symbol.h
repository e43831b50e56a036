// The numbers of a grammar's symbols, and tokens: what a scanner hands to its parser.
#pragma once

#include "support/span.h"

// A terminal or a nonterminal.
typedef uint16_t SymbolNumber;

// The terminals that every grammar has. Bison puts them first.
enum {
    SYMBOL_END_OF_FILE,
    SYMBOL_ERROR_TOKEN,
    SYMBOL_INVALID_TOKEN, // a character that starts no token
    FIRST_OWN_SYMBOL,
};

typedef struct {
    Span span; // empty for the end of the file and for a token that is supplied, not written
    SymbolNumber symbol;
} Token;
