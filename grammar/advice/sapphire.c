#include "grammar/advice/advice.h"
#include "grammar/advice/shared_habits.h"

static const Phrase phrases[] = {
    {"comando", N_("a command")},
    {"condicional", N_("a command")},
    {"funcao", N_("a function")},
    {"error_globals", N_("a function")},
    {"declaracao", N_("a declaration")},
    {"exp", N_("an expression")},
    {"tipo_de_retorno", N_("a type or 'void'")},
    {"tipo_base", N_("a type")},
    {0},
};

#define CLOSE_EACH_BRANCH N_("each branch has its own 'end': close the one above before this")

static const Habit habits[] = {
    // Expressions
    REMAINDER,
    CAST,
    CONDITIONAL_EXPRESSION,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    {"= {", NULL, N_("an array's elements go between brackets, as in '[1, 2, 3]'"), NULL},
    {".length, .size", NULL, N_("the size of an array or a string is written 'size(v)'"), NULL},
    {"= input", NULL, N_("'input' gives no value: it fills a variable, as in 'input(n)'"), NULL},

    // Commands
    {";", "", N_("a command ends at the end of its line: remove this ';'"), NULL},
    {"{, then, do", ":", N_("a block opens with ':' and closes with 'end'"), NULL},
    {"elif", "end elif", CLOSE_EACH_BRANCH, NULL},
    {"else", "end else", CLOSE_EACH_BRANCH, NULL},
    {"for TYPE", NULL, N_("declare the counter before the loop, and leave its type out here"),
     NULL},
    {"for (, for NAME in", NULL,
     N_("a loop is written 'for i = 0, 9:' or 'for i = 0, i < n, i++:'"), NULL},
    {",", "&", N_("'show' takes one value: join several with '&'"), "show"},
    CHAINED_ASSIGNMENT,
    SWITCH,

    // Declarations
    UNTYPED_VARIABLE,
    NAMED_CONSTANT,
    UNTYPED_PARAMETER,
    VOID_PARAMETER,
    NESTED_ROUTINE("^ func", ":"),
    {"^ def, func NAME (", NULL,
     N_("a function starts with 'func' and its type, as in 'func int twice(int n):'"), NULL},
    {"^ main (", NULL, N_("the program starts by itself, at the function 'func void main():'"),
     NULL},
    {0},
};

const Advice sapphire_advice = {":", "end", phrases, habits};
