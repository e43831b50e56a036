#include "grammar/advice/advice.h"
#include "grammar/advice/shared_habits.h"

static const Phrase phrases[] = {
    {"instrucao", N_("a statement")},
    {"exp", N_("an expression")},
    {"declaracao", N_("a declaration")},
    {"subprograma", N_("a routine")},
    {"tipo", N_("a type")},
    {0},
};

#define LOOP N_("a counted loop is written 'for (int i : (0, 10, 1))'")

static const Habit habits[] = {
    // Expressions
    REMAINDER,
    CAST,
    CHAINED_COMPARISON,
    CONDITIONAL_EXPRESSION,
    ADDRESS_OF,
    ARRAY_LITERAL,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    LENGTH_AS_MEMBER("length", N_("the size of an array is written 'length(v)'")),

    // Statements
    {FIX, "for ( TYPE NAME = EXP ; SAME < STEADY ; STEP_UP )", "for ( $1 $2 : ( $3 , $4 ) )", LOOP,
     NULL},
    {FIX, "for ( TYPE NAME = EXP ; SAME <= STEADY ; STEP_UP )", "for ( $1 $2 : ( $3 , $4 + 1 ) )",
     LOOP, NULL},
    {FIX, "for NAME in range ( EXP )", "for ( int $1 : ( 0 , $2 ) )", LOOP, NULL},
    {FIX, "for NAME in range ( CONTENTS )", "for ( int $1 : ( $2 ) )", LOOP, NULL},
    {SKIP, "for ( TYPE NAME =, for ( NAME, for NAME in, for ( TYPE NAME : VALUE", NULL, LOOP, NULL},
    {SKIP, "read ( VALUE", NULL,
     N_("'read' takes only variables, with no format, as in 'read(a, b)'"), NULL},
    {GUESS, "else (", "ceif (", N_("'else' takes no condition; for a further one, write 'ceif'"),
     NULL},
    SWITCH,
    SEMICOLON_AFTER_BLOCK,

    // Declarations
    NESTED_ROUTINE("START fun, START proc", "{"),
    UNTYPED_VARIABLE,
    UNTYPED_PARAMETER,
    LATE_RESULT("fun", "fun $3 $1 ( $2 )"),
    VOID_PARAMETER,
    {FIX, "fun void", "proc", N_("a routine with no result starts with 'proc', and has no type"),
     NULL},
    {SKIP, "proc TYPE NAME", NULL, N_("a routine with a result starts with 'fun', not 'proc'"),
     NULL},
    {SKIP, "fun TYPE [", NULL, N_("a function cannot return an array: let it fill a parameter"),
     NULL},
    EARLY_SIZE("TYPE ["),
    {0},
};

const Advice softy_advice = {"{", "}", phrases, habits, {0}};
