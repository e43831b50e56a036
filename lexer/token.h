// The kinds of token in our own languages, and the values that they carry.
#pragma once

#include "ast/build.h"
#include "lexer/symbol.h"

// What a token or a nonterminal carries. A grammar picks the member: `%nterm <node> exp`.
typedef union {
    Identifier identifier; // every name token
    Node *node;            // every literal token
    NodeList list;
    TypeKind type;
    Operator op;
    uint64_t number;
} SemanticValue;

// A kind of token. Each language's table of these is generated from its grammar.
typedef struct {
    const char *name;     // as %token declares it: "SENAO"
    const char *spelling; // its alias there, "senao"; NULL for names, literals and line ends
    bool is_literal;
} Terminal;
