// Rows that several tables of habits have in common; see advice.h.
#pragma once

#include "support/messages.h"

// clang-format off

// Expressions
#define REMAINDER {"%, mod", "/", \
    N_("there is no operator for the remainder: write 'a - a / b * b'"), NULL}
#define CHAINED_COMPARISON {"<, <=, >, >=, ==, !=", "&&", \
    N_("comparisons do not chain: write two and join them with '&&'"), NULL}
#define CONDITIONAL_EXPRESSION {"?", NULL, \
    N_("there is no conditional expression: use an 'if'"), NULL}
#define CAST {"( TYPE ), = TYPE (, ( TYPE (", NULL, \
    N_("this language has no casts"), NULL}
#define ADDRESS_OF {"&", "", \
    N_("there are no addresses or pointers: remove this '&'"), NULL}
#define DECIMAL_COMMA {"TYPE NAME = VALUE COMMA VALUE, ^ NAME = VALUE COMMA VALUE", NULL, \
    N_("a real number takes a point, not a comma, as in 1.5"), NULL}

// Arrays
#define ARRAY_LITERAL {"= {, = [", NULL, \
    N_("there are no array literals: assign each element"), NULL}
#define LENGTH_OF_ARRAY {".length, .size", NULL, \
    N_("an array does not tell its size: keep that in a variable"), NULL}
#define SECOND_DIMENSION {"] [", NULL, \
    N_("an array has one dimension: index a table as in 'm[row * width + column]'"), NULL}
#define EARLY_SIZE(forms) {forms, NULL, \
    N_("the brackets go after the name, not after the type, as in 'int v[5]'"), NULL}

// Statements
#define CHAINED_ASSIGNMENT {"^ NAME = NAME =", NULL, \
    N_("assignments do not chain: give each variable its own, or compare with '=='"), NULL}
#define SWITCH {"^ switch", NULL, \
    N_("there is no 'switch': test each case with an 'if'"), NULL}
#define SEMICOLON_AFTER_BLOCK {"} ;", "}", \
    N_("no ';' follows a block: remove it"), NULL}

// Declarations
#define UNTYPED_VARIABLE {"^ var NAME, ^ let NAME, ^ auto NAME", NULL, \
    N_("a declaration starts with its type, as in 'int n = 0'"), NULL}
#define NAMED_CONSTANT {"const, final", "", \
    N_("there are no named constants: remove this word"), NULL}
#define UNTYPED_PARAMETER {"NAME ( NAME : TYPE, NAME ( TYPE NAME COMMA NAME, NAME ( TYPE )", NULL, \
    N_("each parameter has its type before its name, as in '(int a, int b)'"), NULL}
#define VOID_PARAMETER {"( void )", "( )", \
    N_("a routine with no parameters has nothing between '(' and ')'"), NULL}
#define NESTED_ROUTINE(forms, opener) {forms, NULL, \
    N_("routines do not nest: move this one above the one around it"), opener}

// clang-format on
