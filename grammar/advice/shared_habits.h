// Rows that several tables of habits have in common; see advice.h.
#pragma once

#include "support/messages.h"

// clang-format off

// Expressions
#define NO_REMAINDER N_("there is no operator for the remainder: write 'a - a / b * b'")
#define REMAINDER {GUESS, "%, mod", "/", NO_REMAINDER, NULL}, \
    {FIX, "OPERAND % OPERAND NOT ^, OPERAND mod OPERAND NOT ^", "( $1 - $1 / $2 * $2 )", \
     NO_REMAINDER, NULL}
#define CHAINED_COMPARISON {GUESS, "<, <=, >, >=, ==, !=", "&&", \
    N_("comparisons do not chain: write two and join them with '&&'"), NULL}
#define CONDITIONAL_EXPRESSION {SKIP, "?", NULL, \
    N_("there is no conditional expression: use an 'if'"), NULL}
#define CAST {SKIP, "( TYPE ), = TYPE (, ( TYPE (", NULL, \
    N_("this language has no casts"), NULL}
#define ADDRESS_OF {GUESS, "&", "", \
    N_("there are no addresses or pointers: remove this '&'"), NULL}
#define DECIMAL_COMMA {SKIP, "TYPE NAME = VALUE COMMA VALUE, START NAME = VALUE COMMA VALUE", NULL, \
    N_("a real number takes a point, not a comma, as in 1.5"), NULL}

// Arrays
#define ARRAY_LITERAL {SKIP, "= {, = [", NULL, \
    N_("there are no array literals: assign each element"), NULL}
#define LENGTH_AS_MEMBER(function, message) \
    {FIX, "NAME .length ( ), NAME .size ( ), NAME .length, NAME .size", function " ( $1 )", \
     message, NULL}
#define LENGTH_OF_ARRAY {SKIP, ".length, .size", NULL, \
    N_("an array does not tell its size: keep that in a variable"), NULL}
#define SECOND_DIMENSION {SKIP, "] [", NULL, \
    N_("an array has one dimension: index a table as in 'm[row * width + column]'"), NULL}
#define EARLY_SIZE(forms) {SKIP, forms, NULL, \
    N_("the brackets go after the name, not after the type, as in 'int v[5]'"), NULL}

// Statements
#define STEPS(message) \
    {FIX, "START PLACE ++ END, START ++ PLACE END", "$1 GETS $1 + 1", message, NULL}, \
    {FIX, "START PLACE -- END, START -- PLACE END", "$1 GETS $1 - 1", message, NULL}
#define COMPOUND_ASSIGNMENT(message) \
    {FIX, "START PLACE OPERATOR = EXP END", "$1 GETS $1 $2 ($3)", message, NULL}
#define OWN_BLOCK N_("each branch is a block of its own: close the one above before this")
#define NO_THEN_FOR_BLOCK N_("the commands that follow are a block, and this does not open one")
#define CHAINED_ASSIGNMENT {SKIP, "START NAME = NAME =", NULL, \
    N_("assignments do not chain: give each variable its own, or compare with '=='"), NULL}
#define SEVERAL_VALUES(keyword, joiner, message) {GUESS, ",", joiner, message, keyword}, \
    {FIX, "( TEXT EXP COMMA EXP", "( $1 " joiner " ($2)", message, keyword}
#define SWITCH {SKIP, "START switch", NULL, \
    N_("there is no 'switch': test each case with an 'if'"), NULL}
#define SEMICOLON_AFTER_BLOCK {FIX, "CLOSE ;", "}", \
    N_("no ';' follows a block: remove it"), NULL}

// Declarations
#define TYPE_FIRST N_("a declaration starts with its type, as in 'int n = 0'")
#define UNTYPED_VARIABLE {SKIP, "START var NAME, START let NAME, START auto NAME", NULL, \
    TYPE_FIRST, NULL}, \
    {FIX, "START var NAMES : TYPE, START let NAME : TYPE, START NAMES : TYPE", "$2 $1", TYPE_FIRST, NULL}, \
    {FIX, "START var TYPE NAME, START var : TYPE NAME", "$1 $2", TYPE_FIRST, NULL}
#define NAMED_CONSTANT {GUESS, "const, final", "", \
    N_("there are no named constants: remove this word"), NULL}
#define TYPE_BEFORE_NAME N_("each parameter has its type before its name, as in '(int a, int b)'")
#define UNTYPED_PARAMETER \
    {SKIP, "NAME ( NAME : TYPE, NAME ( TYPE NAME COMMA NAME, NAME ( TYPE )", NULL, TYPE_BEFORE_NAME, NULL}, \
    {FIX, "NAME : TYPE NEXT ), NAME : TYPE NEXT COMMA, NAME : TYPE NEXT ;", "$2 $1", TYPE_BEFORE_NAME, NULL}, \
    {FIX, "; NEXT NAME : TYPE", ",", TYPE_BEFORE_NAME, NULL}
#define LATE_RESULT(keyword, heading) \
    {FIX, keyword " NAME ( PARAMETERS ) : TYPE, " keyword " NAME ( PARAMETERS ) -> TYPE", heading, \
     TYPE_BEFORE_NAME, NULL}
#define VOID_PARAMETER {FIX, "( void )", "( )", \
    N_("a routine with no parameters has nothing between '(' and ')'"), NULL}
#define NESTED_ROUTINE(forms, opener) {SKIP, forms, NULL, \
    N_("routines do not nest: move this one above the one around it"), opener}

// clang-format on
