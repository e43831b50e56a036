#include "grammar/advice/advice.h"
#include "grammar/advice/shared_habits.h"

static const Phrase phrases[] = {
    {"instrucao", N_("a statement")},
    {"exp", N_("an expression")},
    {"retorno", N_("a type or 'empty'")},
    {"declaracao", N_("a declaration")},
    {"tipo", N_("a type")},
    {0},
};

#define HEADING N_("a function starts with 'foo' and its type, as in 'foo int twice(int n)'")
#define LOOP N_("a counted loop is written 'whilecontrol (int i = 0 : 9)'")

static const Habit habits[] = {
    // Expressions
    CAST,
    CHAINED_COMPARISON,
    CONDITIONAL_EXPRESSION,
    ADDRESS_OF,
    LENGTH_OF_ARRAY,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    {GUESS, "**, ^", "*",
     N_("this language has no operator for powers: multiply, in a loop if need be"), NULL},
    {SKIP, "= [", NULL, N_("a group's elements go between braces, as in '{1, 2, 3}'"), NULL},

    // Statements
    {FIX, "FOR ( TYPE NAME = EXP ; SAME <= SUM ; STEP_UP )", "whilecontrol ( $1 $2 = $3 : $4 )",
     LOOP, NULL},
    {FIX, "FOR ( TYPE NAME = EXP ; SAME < SUM ; STEP_UP )", "whilecontrol ( $1 $2 = $3 : $4 - 1 )",
     LOOP, NULL},
    {FIX, "FOR ( NAME = EXP ; SAME <= SUM ; STEP_UP )", "whilecontrol ( $1 = $2 : $3 )", LOOP,
     NULL},
    {FIX, "FOR ( NAME = EXP ; SAME < SUM ; STEP_UP )", "whilecontrol ( $1 = $2 : $3 - 1 )", LOOP,
     NULL},
    {FIX, "START FOR NAME FROM EXP TO STEADY NOT NAME VALUE", "whilecontrol ( $1 = $2 : $3 )", LOOP,
     NULL},
    {SKIP, "START for, whilecontrol ( CONTENTS ;", NULL, LOOP, NULL},
    {FIX, "THEN BODY, : EOL BODY", "do {", NO_THEN_FOR_BLOCK, NULL},
    {FIX, "then NOT BODY, entao NOT BODY, faca NOT BODY", "do",
     N_("the word after the condition of an 'if' is 'do'"), NULL},
    {FIX, "WORDED ELSE :, WORDED ELSE NOT IF", "} else do {", OWN_BLOCK, NULL},
    {FIX, "else {", "else do {", N_("'else' is followed by 'do', as in 'else do {'"), NULL},
    {FIX, ") do", ")", N_("only 'if' and 'else' take a 'do': remove this one"), NULL},
    SEVERAL_VALUES("printout", "+", N_("'printout' takes one value: join several with '+'")),
    CHAINED_ASSIGNMENT,
    SWITCH,
    SEMICOLON_AFTER_BLOCK,

    // Declarations
    NESTED_ROUTINE("START foo", "{"),
    UNTYPED_VARIABLE,
    NAMED_CONSTANT,
    UNTYPED_PARAMETER,
    LATE_RESULT("foo", "foo $3 $1 ( $2 )"),
    {FIX, "START TYPE NAME NEXT (", "foo $1 $2", HEADING, NULL},
    {FIX, "START empty NAME NEXT (", "foo empty $1", HEADING, NULL},
    VOID_PARAMETER,
    {SKIP, "START TYPE NAME [, TYPE [", NULL, N_("an array is declared as in 'group int v[5]'"),
     NULL},
    {0},
};

const Advice albireo_advice = {"{", "}", phrases, habits, {"do"}};
