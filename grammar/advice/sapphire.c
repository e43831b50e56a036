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

#define NO_SEMICOLON N_("a command ends at the end of its line: remove this ';'")
#define LOOP N_("a loop is written 'for i = 0, 9:' or 'for i = 0, i < n, i++:'")
#define AFTER_NAME N_("'++' and '--' go after the variable, as in 'n++'")
#define FILLS N_("'input' gives no value: it fills a variable, as in 'input(n)'")
#define CLOSE_EACH_BRANCH N_("each branch has its own 'end': close the one above before this")

static const Habit habits[] = {
    // Expressions
    REMAINDER,
    CAST,
    CONDITIONAL_EXPRESSION,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    {SKIP, "= {", NULL, N_("an array's elements go between brackets, as in '[1, 2, 3]'"), NULL},
    LENGTH_AS_MEMBER("`size", N_("the size of an array or a string is written 'size(v)'")),
    {FIX, "START PLACE = input ( ) END, START PLACE = TYPE ( input ( ) ) END", "input ( $1 )",
     FILLS, NULL},
    {SKIP, "= input", NULL, FILLS, NULL},

    // Commands
    {FIX, "; EOL", "", NO_SEMICOLON, NULL},
    {GUESS, ";", "", NO_SEMICOLON, NULL},
    {FIX, "THEN OPEN, THEN :, OPEN, THEN", ":", N_("a block opens with ':' and closes with 'end'"),
     NULL},
    {FIX, "LEVEL elif, LEVEL else if", "end \n elif", CLOSE_EACH_BRANCH, NULL},
    {FIX, "LEVEL else NEXT :, LEVEL else NEXT OPEN", "end \n else", CLOSE_EACH_BRANCH, NULL},
    {GUESS, "elif", "end elif", CLOSE_EACH_BRANCH, NULL},
    {GUESS, "else", "end else", CLOSE_EACH_BRANCH, NULL},
    {SKIP, "for TYPE", NULL, N_("declare the counter before the loop, and leave its type out here"),
     NULL},
    {FIX, "FOR ( CONTENTS ; CONTENTS ; CONTENTS )", "for $1 , $2 , $3", LOOP, NULL},
    {FIX, "for NAME -", "for $1 =", N_("'=' belongs here, not '-'"), NULL},
    {FIX, "for ( CONTENTS )", "for $1", LOOP, NULL},
    {FIX, "START FOR NAME FROM EXP TO EXP", "for $1 = $2 , $3", LOOP, NULL},
    {FIX, "for NAME in range ( SUM )", "for $1 = 0 , $2 - 1", LOOP, NULL},
    {FIX, "for NAME in range ( EXP COMMA SUM )", "for $1 = $2 , $3 - 1", LOOP, NULL},
    {SKIP, "for (, for NAME in", NULL, LOOP, NULL},
    SEVERAL_VALUES("show", "&", N_("'show' takes one value: join several with '&'")),
    {FIX, "START ++ PLACE END", "$1 ++", AFTER_NAME, NULL},
    {FIX, "START -- PLACE END", "$1 --", AFTER_NAME, NULL},
    CHAINED_ASSIGNMENT,
    SWITCH,

    // Declarations
    UNTYPED_VARIABLE,
    NAMED_CONSTANT,
    UNTYPED_PARAMETER,
    LATE_RESULT("func", "func $3 $1 ( $2 )"),
    VOID_PARAMETER,
    NESTED_ROUTINE("START func", ":"),
    {SKIP, "START def, func NAME (", NULL,
     N_("a function starts with 'func' and its type, as in 'func int twice(int n):'"), NULL},
    {SKIP, "START main (", NULL,
     N_("the program starts by itself, at the function 'func void main():'"), NULL},
    {0},
};

const Advice sapphire_advice = {":", "end", phrases, habits, {0}};
