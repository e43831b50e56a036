// Rows that several tables of habits have in common; see advice.h.
#pragma once

#include "grammar/advice/advice.h"
#include "grammar/advice/vocabulary.h"
#include "support/messages.h"

// clang-format off

// Expressions

// Each of these means something else, or binds otherwise, in some language that has it.
#define SIMILAR_OPERATORS \
    GUESS("**", "^", NULL), GUESS("^", "**", NULL), GUESS("//|div", "/", NULL), \
    GUESS("&", "&&", NULL), GUESS("~=", "!=", NULL), GUESS("<<", "=", NULL), GUESS("|", ",", NULL)
#define EQUALS_FOR_COMPARISON \
    FIX("=", "==", NULL, .where = IN_CONDITION), GUESS("=", "==", NULL)
#define NO_POWER GUESS("**|^", "*", \
    N_("this language has no operator for powers: multiply, in a loop if need be"))
#define NO_REMAINDER GUESS("%|mod", "/", \
    N_("there is no operator for the remainder: write 'a - a / b * b'"))
#define CHAINED_COMPARISON GUESS("<|<=|>|>=|==|!=", "&&", \
    N_("comparisons do not chain: write two and join them with '&&'"))
#define CONDITIONAL_EXPRESSION ADVISE("?", N_("there is no conditional expression: use an 'if'"))
#define CAST_MESSAGE N_("this language has no casts")
#define CAST ADVISE("( TYPE )", CAST_MESSAGE), ADVISE("=|( TYPE (", CAST_MESSAGE)
#define ADDRESS_OF GUESS("&", "", N_("there are no addresses or pointers: remove this '&'"))
#define DECIMAL_COMMA ADVISE("NAME = VALUE , VALUE", \
    N_("a real number takes a point, not a comma, as in 1.5"))

// Arrays

#define ARRAY_LITERAL ADVISE("= {|[", N_("there are no array literals: assign each element"))
#define LENGTH_AS_MEMBER(function, message) \
    FIX("NAME .length|.size ( )", function " ( $1 )", message), \
    FIX("NAME .length|.size", function " ( $1 )", message)
#define LENGTH_OF_ARRAY ADVISE(".length|.size", \
    N_("an array does not tell its size: keep that in a variable"))
#define SECOND_DIMENSION ADVISE("] [", \
    N_("an array has one dimension: index a table as in 'm[row * width + column]'"))
#define EARLY_SIZE N_("the brackets go after the name, not after the type, as in 'int v[5]'")

// Assignments

#define OTHER_ASSIGNMENT FIX(":=|<-|←", "=", NULL)
#define NO_STEP \
    N_("this language has no '++' or '--': write the assignment in full, as in 'n = n + 1'")
#define STEPS(gets, message) \
    FIX("OPERAND ++", "$1 " gets " $1 + 1", message, .where = WHOLE_STATEMENT), \
    FIX("++ OPERAND", "$1 " gets " $1 + 1", message, .where = WHOLE_STATEMENT), \
    FIX("OPERAND --", "$1 " gets " $1 - 1", message, .where = WHOLE_STATEMENT), \
    FIX("-- OPERAND", "$1 " gets " $1 - 1", message, .where = WHOLE_STATEMENT), \
    ADVISE("++|--", message)
#define NO_COMPOUND \
    N_("this language has no operator that also assigns: write the assignment in full")
#define COMPOUND(op, gets, message) \
    FIX("OPERAND " op "= EXPRESSION", "$1 " gets " $1 " op " ($2)", message, .where = WHOLE_STATEMENT)
#define COMPOUND_ASSIGNMENTS(gets, message) \
    COMPOUND("+", gets, message), COMPOUND("-", gets, message), COMPOUND("*", gets, message), \
    COMPOUND("/", gets, message), COMPOUND("%", gets, message), \
    ADVISE("+=|-=|*=|/=|%=|&=|^=|**=|::=|<<=|>>=||=", message)
#define CHAINED_ASSIGNMENT ADVISE("NAME = NAME =", \
    N_("assignments do not chain: give each variable its own, or compare with '=='"), \
    .where = STATEMENT_START)

// Other statements

#define BARE_CONDITION \
    FIX("EXPRESSION", "( $1 )", N_("missing '(' and ')' around this"), .where = FOR_PARENTHESIS)
#define OWN_BLOCK N_("each branch is a block of its own: close the one above before this")
#define THEN_FOR_BLOCK N_("the commands that follow are a block, and this does not open one")
#define THEN_AND_ELSE(opener, closer, else_if) \
    FIX(THEN, opener, THEN_FOR_BLOCK, .where = BEFORE_BODY), \
    FIX(":", opener, THEN_FOR_BLOCK, .where = BEFORE_BODY), \
    FIX(ELSE " if|se", closer " \n " else_if, OWN_BLOCK, .where = ENDS_THEN_BLOCK), \
    FIX(ELSE_IF, closer " \n " else_if, OWN_BLOCK, .where = ENDS_THEN_BLOCK), \
    FIX(ELSE, closer " \n else", OWN_BLOCK, .where = ENDS_THEN_BLOCK, .before = OPENERS), \
    FIX(ELSE " :", closer " \n else " opener, OWN_BLOCK, .where = ENDS_THEN_BLOCK), \
    FIX(ELSE, closer " \n else " opener, OWN_BLOCK, .where = ENDS_THEN_BLOCK)
#define NEEDLESS_THEN(words) FIX(words, "", \
    N_("no word comes between a condition and its command: remove this one"), \
    .where = NOT_BEFORE_BODY, .not_before = ASSIGNMENT)
#define SEVERAL_VALUES(keyword, joiner, message) GUESS(",", joiner, message, .inside = (keyword))
#define SWITCH ADVISE("switch", N_("there is no 'switch': test each case with an 'if'"), \
    .where = STATEMENT_START)
#define BREAK ADVISE("break|continue", \
    N_("this language cannot leave a loop midway: use its condition"))
#define SEMICOLON_AFTER_BLOCK FIX(CLOSERS " ;", "}", N_("no ';' follows a block: remove it"))

// Declarations

#define TYPE_FIRST N_("a declaration starts with its type, as in 'int n = 0'")
#define UNTYPED_VARIABLE \
    FIX("var|let NAMES : TYPE", "$2 $1", TYPE_FIRST, .where = STATEMENT_START), \
    FIX("NAMES : TYPE", "$2 $1", TYPE_FIRST, .where = STATEMENT_START), \
    FIX("var TYPE NAME", "$1 $2", TYPE_FIRST, .where = STATEMENT_START), \
    FIX("var : TYPE NAME", "$1 $2", TYPE_FIRST, .where = STATEMENT_START), \
    ADVISE("var|let|auto NAME", TYPE_FIRST, .where = STATEMENT_START), \
    ADVISE("] : TYPE", TYPE_FIRST)
#define NAMED_CONSTANT GUESS("const|final", "", N_("there are no named constants: remove this word"))
#define TYPE_BEFORE_NAME N_("each parameter has its type before its name, as in '(int a, int b)'")
#define UNTYPED_PARAMETER \
    FIX("NAME : TYPE", "$2 $1", TYPE_BEFORE_NAME, .before = ")|,|;", .inside = "("), \
    FIX(";", ",", TYPE_BEFORE_NAME, .before = "NAME : TYPE", .inside = "("), \
    ADVISE("NAME ( TYPE NAME , NAME", TYPE_BEFORE_NAME, .not_before = "NAME|:|["), \
    ADVISE("NAME ( TYPE )", TYPE_BEFORE_NAME)
#define LATE_RESULT(keyword, heading) \
    FIX(keyword " NAME ( ANYTHING ) :|-> TYPE", heading, TYPE_BEFORE_NAME)
#define VOID_PARAMETER FIX("NAME ( void )", "$1 ( )", \
    N_("a routine with no parameters has nothing between '(' and ')'"))
#define NESTED_ROUTINE(keywords, opener) ADVISE(keywords, \
    N_("routines do not nest: move this one above the one around it"), \
    .where = INDENTED_IN_BLOCK, .inside = (opener))
#define WHOLE_FILE(closer) \
    FIX(CLOSERS " .", closer, N_("no '.' follows the last block: remove it"), .where = LINE_END), \
    ADVISE("import|using|package", N_("a program is a single file, and imports nothing"), \
           .where = STATEMENT_START)

// clang-format on
