#include "grammar/advice/advice.h"
#include "grammar/advice/shared_habits.h"

static const Phrase phrases[] = {
    {"instrucao", N_("a statement")},
    {"error_stray_cases", N_("a statement")},
    {"variaveis", N_("a declaration")},
    {"exp", N_("an expression")},
    {"tipo", N_("a type")},
    {0},
};

static const Habit habits[] = {
    // Expressions
    {"-", "~", N_("'-' only subtracts: a negative value is written with '~', as in '~1'"), NULL},
    ARRAY_LITERAL,
    LENGTH_OF_ARRAY,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    CONDITIONAL_EXPRESSION,
    ADDRESS_OF,

    // Statements
    CHAINED_ASSIGNMENT,
    {"elif, elsif, elseif", "else if", N_("a further condition is written 'else if'"), NULL},
    {"^ for", NULL, N_("a counted loop is written 'repeat i from 0 to 9'"), NULL},
    {"^ repeat {", NULL,
     N_("'repeat' counts, as in 'repeat i from 0 to 9'; a loop on a condition is a 'while'"), NULL},
    {"repeat TYPE", NULL, N_("declare the counter before the loop, and leave its type out here"),
     NULL},
    {"downto", NULL, N_("to count down, write 'to' and a negative step, as in 'step ~1'"), NULL},
    {"break ;", "",
     N_("there is no 'break': a case never runs on into the next, and a loop ends by its "
        "condition"),
     NULL},
    {",", "+", N_("'print' takes one value: join several with '+'"), "print"},
    SEMICOLON_AFTER_BLOCK,

    // Declarations
    NESTED_ROUTINE("func", "{"),
    UNTYPED_VARIABLE,
    NAMED_CONSTANT,
    UNTYPED_PARAMETER,
    VOID_PARAMETER,
    EARLY_SIZE("TYPE [ VALUE, TYPE [ NAME, ^ TYPE [ ] NAME"),
    {"TYPE main ( ), void main ( ), func main ( ), main ( )", "main",
     N_("'main' is not a function: write just 'main {'"), NULL},
    {"void func, func void, void", "func",
     N_("a function that returns nothing has no type, as in 'func f()'"), NULL},
    {0},
};

const Advice rd_advice = {"{", "}", phrases, habits};
