#include "grammar/advice/shared_habits.h"

static const NonterminalName nonterminals[] = {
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
    SIMILAR_OPERATORS,
    EQUALS_FOR_COMPARISON,
    NO_REMAINDER,
    CAST,
    CHAINED_COMPARISON,
    CONDITIONAL_EXPRESSION,
    ADDRESS_OF,
    ARRAY_LITERAL,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    LENGTH_AS_MEMBER("length", N_("the size of an array is written 'length(v)'")),

    // Statements
    OTHER_ASSIGNMENT,
    STEPS("=", NO_STEP),
    COMPOUND_ASSIGNMENTS("=", NO_COMPOUND),
    BARE_CONDITION,
    THEN_AND_ELSE("{", "}", "ceif"),
    NEEDLESS_THEN(THEN),
    // C tests its condition on each pass, and this 'for' evaluates its limit once.
    GUESS("for ( TYPE NAME = EXPRESSION ; ANYTHING ; ANYTHING )", "for ( $1 $2 : ( $3 , 0 ) )",
          LOOP),
    FIX("for NAME in range ( EXPRESSION )", "for ( int $1 : ( 0 , $2 ) )", LOOP),
    FIX("for NAME in range ( ANYTHING )", "for ( int $1 : ( $2 ) )", LOOP),
    ADVISE("for ( TYPE NAME =", LOOP),
    ADVISE("for ( TYPE NAME : VALUE", LOOP),
    ADVISE("for ( NAME", LOOP, .not_before = "NAME"),
    ADVISE("for NAME in", LOOP),
    ADVISE("read ( VALUE", N_("'read' takes only variables, with no format, as in 'read(a, b)'")),
    FIX(ELSE " if|se", "ceif", NULL),
    GUESS("else (", "ceif (", N_("'else' takes no condition; for a further one, write 'ceif'")),
    SWITCH,
    BREAK,
    SEMICOLON_AFTER_BLOCK,

    // Declarations
    WHOLE_FILE("}"),
    NESTED_ROUTINE("fun|proc", "{"),
    UNTYPED_VARIABLE,
    UNTYPED_PARAMETER,
    LATE_RESULT("fun", "fun $3 $1 ( $2 )"),
    VOID_PARAMETER,
    FIX("fun void", "proc", N_("a routine with no result starts with 'proc', and has no type")),
    ADVISE("proc TYPE NAME", N_("a routine with a result starts with 'fun', not 'proc'")),
    ADVISE("fun TYPE [", N_("a function cannot return an array: let it fill a parameter")),
    ADVISE("TYPE [", EARLY_SIZE),
    {0},
};

const Advice softy_advice = {
    .block_opener = "{",
    .block_closer = "}",
    .name_users = {"variavel", "instrucao"},
    .nonterminals = nonterminals,
    .habits = habits,
};
