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

#define LOOP N_("a counted loop is written 'repeat i from 0 to 9'")

static const Habit habits[] = {
    // Expressions
    {FIX, "-", "~", N_("'-' only subtracts: a negative value is written with '~', as in '~1'"),
     NULL},
    ARRAY_LITERAL,
    LENGTH_OF_ARRAY,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    CONDITIONAL_EXPRESSION,
    ADDRESS_OF,

    // Statements
    CHAINED_ASSIGNMENT,
    {FIX, "elif, elsif, elseif", "else if", N_("a further condition is written 'else if'"), NULL},
    {FIX, "FOR ( NAME = EXP ; SAME <= STEADY ; STEP_UP )", "repeat $1 from $2 to $3", LOOP, NULL},
    {FIX, "FOR ( NAME = EXP ; SAME < STEADY ; STEP_UP )", "repeat $1 from $2 to $3 - 1", LOOP,
     NULL},
    {FIX, "START FOR NAME FROM EXP TO EXP", "repeat $1 from $2 to $3", LOOP, NULL},
    {FIX, "repeat ( CONTENTS )", "repeat $1", LOOP, NULL},
    {SKIP, "START for, repeat ( CONTENTS ;", NULL, LOOP, NULL},
    {SKIP,
     "START repeat NAME GETS EXP ;, START repeat NAME (, START repeat print, START repeat EOL",
     NULL, N_("'repeat' counts, as in 'repeat i from 0 to 9'; a loop on a condition is a 'while'"),
     NULL},
    {SKIP, "repeat TYPE", NULL,
     N_("declare the counter before the loop, and leave its type out here"), NULL},
    {SKIP, "downto", NULL, N_("to count down, write 'to' and a negative step, as in 'step ~1'"),
     NULL},
    {GUESS, "break ;", "",
     N_("there is no 'break': a case never runs on into the next, and a loop ends by its "
        "condition"),
     NULL},
    SEVERAL_VALUES("print", "+", N_("'print' takes one value: join several with '+'")),
    SEMICOLON_AFTER_BLOCK,

    // Declarations
    NESTED_ROUTINE("func", "{"),
    UNTYPED_VARIABLE,
    NAMED_CONSTANT,
    UNTYPED_PARAMETER,
    LATE_RESULT("func", "$3 func $1 ( $2 )"),
    VOID_PARAMETER,
    EARLY_SIZE("TYPE [ VALUE, TYPE [ NAME, START TYPE [ ] NAME"),
    {FIX, "TYPE main ( ), void main ( ), func main ( ), main ( )", "main",
     N_("'main' is not a function: write just 'main {'"), NULL},
    {FIX, "void func, func void, void, procedure, procedimento, proc", "func",
     N_("a function that returns nothing has no type, as in 'func f()'"), NULL},
    {0},
};

const Advice rd_advice = {"{", "}", phrases, habits, {"pgm", "end_pgm"}};
