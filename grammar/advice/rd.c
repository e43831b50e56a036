#include "grammar/advice/shared_habits.h"

static const NonterminalName nonterminals[] = {
    {"instrucao", N_("a statement")},
    {"error_stray_cases", N_("a statement")},
    {"variaveis", N_("a declaration")},
    {"exp", N_("an expression")},
    {"tipo", N_("a type")},
    {0},
};

#define LOOP N_("a counted loop is written 'repeat i from 0 to 9'")
#define NEGATIVE N_("'-' only subtracts: a negative value is written with '~', as in '~1'")
#define NO_UNTIL                                                                                   \
    N_("'repeat' counts, as in 'repeat i from 0 to 9'; a loop on a condition is a 'while'")
#define MAIN N_("'main' is not a function: write just 'main {'")
#define NO_TYPE N_("a function that returns nothing has no type, as in 'func f()'")

static const Habit habits[] = {
    // Expressions. '~' binds tighter than '**', which a minus sign does not.
    FIX("- OPERAND", "~ $1", NEGATIVE, .not_before = "**|^"),
    GUESS("-", "~", NEGATIVE),
    SIMILAR_OPERATORS,
    EQUALS_FOR_COMPARISON,
    ARRAY_LITERAL,
    LENGTH_OF_ARRAY,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    CONDITIONAL_EXPRESSION,
    ADDRESS_OF,

    // Statements
    OTHER_ASSIGNMENT,
    STEPS("=", NO_STEP),
    COMPOUND_ASSIGNMENTS("=", NO_COMPOUND),
    CHAINED_ASSIGNMENT,
    BARE_CONDITION,
    THEN_AND_ELSE("{", "}", "else if"),
    NEEDLESS_THEN(THEN),
    FIX(ELSE_IF, "else if", N_("a further condition is written 'else if'")),
    // C tests its condition on each pass, and 'repeat' evaluates its limit once.
    GUESS("for|repeat ( NAME = EXPRESSION ; ANYTHING ; ANYTHING )", "repeat $1 from $2 to 0", LOOP),
    FIX("for|para|repeat NAME from|de|" ASSIGNMENT " EXPRESSION to|ate EXPRESSION",
        "repeat $1 from $2 to $3", LOOP),
    FIX("repeat ( ANYTHING )", "repeat $1", LOOP),
    ADVISE("for", LOOP, .where = STATEMENT_START),
    ADVISE("repeat ( ANYTHING ;", LOOP),
    ADVISE("repeat NAME " ASSIGNMENT " EXPRESSION ;", NO_UNTIL),
    ADVISE("repeat NAME (", NO_UNTIL),
    ADVISE("repeat print", NO_UNTIL),
    ADVISE("repeat", NO_UNTIL, .where = LINE_END),
    GUESS("repeat TYPE", "repeat",
          N_("declare the counter before the loop, and leave its type out here")),
    GUESS("downto", "to", N_("to count down, write 'to' and a negative step, as in 'step ~1'")),
    GUESS("break ;", "",
          N_("there is no 'break': a case never runs on into the next, and a loop ends by its "
             "condition")),
    BREAK,
    SEVERAL_VALUES("print", "+", N_("'print' takes one value: join several with '+'")),
    SEMICOLON_AFTER_BLOCK,

    // Declarations
    WHOLE_FILE("}"),
    NESTED_ROUTINE("func", "{"),
    UNTYPED_VARIABLE,
    NAMED_CONSTANT,
    UNTYPED_PARAMETER,
    LATE_RESULT("func", "$3 func $1 ( $2 )"),
    VOID_PARAMETER,
    ADVISE("TYPE [ VALUE|NAME", EARLY_SIZE),
    ADVISE("TYPE [ ] NAME", EARLY_SIZE, .where = STATEMENT_START, .not_before = "("),
    FIX("TYPE|func main ( )", "main", MAIN),
    FIX("main ( )", "main", MAIN),
    FIX("void func", "func", NO_TYPE),
    FIX("func void", "func", NO_TYPE),
    FIX("void|procedure|procedimento|proc", "func", NO_TYPE),
    {0},
};

const Advice rd_advice = {
    .block_opener = "{",
    .block_closer = "}",
    .other_block_words = {"pgm", "end_pgm"},
    .name_users = {"variavel", "instrucao"},
    .nonterminals = nonterminals,
    .habits = habits,
};
