#include "grammar/advice/shared_habits.h"

static const NonterminalName nonterminals[] = {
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
#define OPENS_WITH_COLON N_("a block opens with ':' and closes with 'end'")
#define CLOSE_EACH_BRANCH N_("each branch has its own 'end': close the one above before this")

static const Habit habits[] = {
    // Expressions. 'or' shares a level with 'and', which '||' and '&&' do not.
    GUESS("&&", "and", NULL, .inside = "or"),
    GUESS("||", "or", NULL),
    SIMILAR_OPERATORS,
    EQUALS_FOR_COMPARISON,
    NO_REMAINDER,
    CAST,
    CONDITIONAL_EXPRESSION,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    ADVISE("= {", N_("an array's elements go between brackets, as in '[1, 2, 3]'")),
    LENGTH_AS_MEMBER("size", N_("the size of an array or a string is written 'size(v)'")),
    FIX("OPERAND = input ( )", "input ( $1 )", FILLS, .where = WHOLE_STATEMENT),
    FIX("OPERAND = TYPE ( input ( ) )", "input ( $1 )", FILLS, .where = WHOLE_STATEMENT),
    ADVISE("= input", FILLS),

    // Commands
    BARE_CONDITION,
    FIX(";", "", NO_SEMICOLON, .where = LINE_END),
    GUESS(";", "", NO_SEMICOLON),
    FIX(THEN " :|" OPENERS, ":", OPENS_WITH_COLON),
    FIX(THEN "|" OPENERS, ":", OPENS_WITH_COLON),
    FIX("elif", "end \n elif", CLOSE_EACH_BRANCH, .where = LEVEL_WITH_OPENER),
    FIX("else if", "end \n elif", CLOSE_EACH_BRANCH, .where = LEVEL_WITH_OPENER),
    FIX("else", "end \n else", CLOSE_EACH_BRANCH, .where = LEVEL_WITH_OPENER,
        .before = ":|" OPENERS),
    FIX("else", "end \n else :", CLOSE_EACH_BRANCH, .where = ENDS_THEN_BLOCK),
    FIX("else if", "elif", NULL),
    GUESS("for TYPE", "for",
          N_("declare the counter before the loop, and leave its type out here")),
    FIX("for NAME -", "for $1 =", N_("'=' belongs here, not '-'")),
    FIX("for ( ANYTHING ; ANYTHING ; ANYTHING )", "for $1 , $2 , $3", LOOP),
    FIX("for ( ANYTHING )", "for $1", LOOP),
    FIX("for|para NAME from|de|" ASSIGNMENT " EXPRESSION to|ate EXPRESSION", "for $1 = $2 , $3",
        LOOP),
    FIX("for NAME in range ( SUM )", "for $1 = 0 , $2 - 1", LOOP),
    FIX("for NAME in range ( EXPRESSION , SUM )", "for $1 = $2 , $3 - 1", LOOP),
    ADVISE("for (", LOOP),
    ADVISE("for NAME in", LOOP),
    SEVERAL_VALUES("show", "&", N_("'show' takes one value: join several with '&'")),
    FIX("++ OPERAND", "$1 ++", AFTER_NAME, .where = WHOLE_STATEMENT),
    FIX("-- OPERAND", "$1 --", AFTER_NAME, .where = WHOLE_STATEMENT),
    OTHER_ASSIGNMENT,
    COMPOUND_ASSIGNMENTS("=", NO_COMPOUND),
    CHAINED_ASSIGNMENT,
    SWITCH,
    BREAK,

    // Declarations
    WHOLE_FILE("end"),
    UNTYPED_VARIABLE,
    NAMED_CONSTANT,
    UNTYPED_PARAMETER,
    LATE_RESULT("func", "func $3 $1 ( $2 )"),
    VOID_PARAMETER,
    NESTED_ROUTINE("func", ":"),
    ADVISE("def|func NAME (",
           N_("a function starts with 'func' and its type, as in 'func int twice(int n):'")),
    ADVISE("main (", N_("the program starts by itself, at the function 'func void main():'"),
           .where = STATEMENT_START),
    {0},
};

const Advice sapphire_advice = {
    .block_opener = ":",
    .block_closer = "end",
    .name_users = {"variavel", "comando"},
    .nonterminals = nonterminals,
    .habits = habits,
};
