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

static const Habit habits[] = {
    // Expressions
    CAST,
    CHAINED_COMPARISON,
    CONDITIONAL_EXPRESSION,
    ADDRESS_OF,
    LENGTH_OF_ARRAY,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    {"**, ^", "*", N_("this language has no operator for powers: multiply, in a loop if need be"),
     NULL},
    {"= [", NULL, N_("a group's elements go between braces, as in '{1, 2, 3}'"), NULL},

    // Statements
    {"^ for", NULL, N_("a counted loop is written 'whilecontrol (int i = 0 : 9)'"), NULL},
    {"else {", "else do {", N_("'else' is followed by 'do', as in 'else do {'"), NULL},
    {") do", ")", N_("only 'if' and 'else' take a 'do': remove this one"), NULL},
    {",", "+", N_("'printout' takes one value: join several with '+'"), "printout"},
    CHAINED_ASSIGNMENT,
    SWITCH,
    SEMICOLON_AFTER_BLOCK,

    // Declarations
    NESTED_ROUTINE("^ foo", "{"),
    UNTYPED_VARIABLE,
    NAMED_CONSTANT,
    UNTYPED_PARAMETER,
    VOID_PARAMETER,
    {"^ TYPE NAME [, TYPE [", NULL, N_("an array is declared as in 'group int v[5]'"), NULL},
    {0},
};

const Advice albireo_advice = {"{", "}", phrases, habits};
