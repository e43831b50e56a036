// Tokens: what a scanner hands to its parser.
#pragma once

#include "ast/build.h"

// Bison's number for a terminal or a nonterminal.
typedef uint16_t SymbolNumber;

// The terminals that bison puts first.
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

// What a token or a nonterminal carries. A grammar picks the member: `%nterm <node> exp`.
typedef union {
    Identifier identifier; // every name token
    Node *node;            // every literal token
    NodeList list;
    TypeKind type;
    Operator op;
    uint64_t number;
} Value;

// A kind of token. Each language's table of these is generated from its grammar.
typedef struct {
    const char *name;     // as %token declares it: "SENAO"
    const char *spelling; // its alias there, "senao"; NULL for names, literals and line ends
    bool is_literal;
} Terminal;
