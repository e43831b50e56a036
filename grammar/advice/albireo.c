#include "grammar/advice/shared_habits.h"

static const NonterminalName nonterminals[] = {
    {"instrucao", N_("a statement")},
    {"exp", N_("an expression")},
    {"retorno", N_("a type or 'empty'")},
    {"declaracao", N_("a declaration")},
    {"tipo", N_("a type")},
    {0},
};

#define HEADING N_("a function starts with 'foo' and its type, as in 'foo int twice(int n)'")
#define LOOP N_("a counted loop is written 'whilecontrol (int i = 0 : 9)'")
#define GROUP N_("an array is declared as in 'group int v[5]'")

// Like C's loop, 'whilecontrol' evaluates its limit on each pass.
#define C_LOOP(step)                                                                               \
    FIX("for|whilecontrol ( TYPE NAME = EXPRESSION ; $2 <= SUM ; " step " )",                      \
        "whilecontrol ( $1 $2 = $3 : $4 )", LOOP),                                                 \
        FIX("for|whilecontrol ( TYPE NAME = EXPRESSION ; $2 < SUM ; " step " )",                   \
            "whilecontrol ( $1 $2 = $3 : $4 - 1 )", LOOP)

static const Habit habits[] = {
    // Expressions
    NO_POWER,
    SIMILAR_OPERATORS,
    EQUALS_FOR_COMPARISON,
    CAST,
    CHAINED_COMPARISON,
    CONDITIONAL_EXPRESSION,
    ADDRESS_OF,
    LENGTH_OF_ARRAY,
    SECOND_DIMENSION,
    DECIMAL_COMMA,
    ADVISE("= [", N_("a group's elements go between braces, as in '{1, 2, 3}'")),

    // Statements
    OTHER_ASSIGNMENT,
    STEPS("=", NO_STEP),
    CHAINED_ASSIGNMENT,
    C_LOOP("$2 ++"),
    C_LOOP("$2 += 1"),
    C_LOOP("$2 = $2 + 1"),
    GUESS("for|whilecontrol ( ANYTHING ; ANYTHING ; ANYTHING )", "whilecontrol ( $1 : 0 )", LOOP),
    GUESS("for|para NAME from|de|" ASSIGNMENT " EXPRESSION to|ate EXPRESSION",
          "whilecontrol ( $1 = $2 : $3 )", LOOP),
    ADVISE("for", LOOP, .where = STATEMENT_START),
    ADVISE("whilecontrol ( ANYTHING ;", LOOP),
    BARE_CONDITION,
    FIX(THEN "|:", "do {", THEN_FOR_BLOCK, .where = BEFORE_BODY),
    FIX(THEN "|:", "{", THEN_FOR_BLOCK, .where = BEFORE_BODY),
    FIX("then|entao|faca", "do", N_("the word after the condition of an 'if' is 'do'"),
        .where = NOT_BEFORE_BODY),
    FIX(ELSE " :", "} else do {", OWN_BLOCK, .where = ENDS_THEN_BLOCK),
    FIX(ELSE, "} else do {", OWN_BLOCK, .where = ENDS_THEN_BLOCK, .not_before = "if|se|do|{"),
    FIX("else {", "else do {", N_("'else' is followed by 'do', as in 'else do {'")),
    FIX(") do", ")", N_("only 'if' and 'else' take a 'do': remove this one")),
    NEEDLESS_THEN("then|entao|faca"),
    SEVERAL_VALUES("printout", "+", N_("'printout' takes one value: join several with '+'")),
    SWITCH,
    BREAK,
    SEMICOLON_AFTER_BLOCK,

    // Declarations
    WHOLE_FILE("}"),
    NESTED_ROUTINE("foo", "{"),
    UNTYPED_VARIABLE,
    NAMED_CONSTANT,
    UNTYPED_PARAMETER,
    LATE_RESULT("foo", "foo $3 $1 ( $2 )"),
    FIX("TYPE NAME", "foo $1 $2", HEADING, .where = STATEMENT_START, .before = "("),
    FIX("empty NAME", "foo empty $1", HEADING, .where = STATEMENT_START, .before = "("),
    FIX("group TYPE NAME", "foo group $1 $2", HEADING, .where = STATEMENT_START, .before = "("),
    VOID_PARAMETER,
    ADVISE("TYPE NAME [", GROUP, .where = STATEMENT_START),
    ADVISE("TYPE [", GROUP),
    {0},
};

const Advice albireo_advice = {
    .block_opener = "{",
    .block_closer = "}",
    .other_block_words = {"do"},
    .name_users = {"variavel", "instrucao"},
    .nonterminals = nonterminals,
    .habits = habits,
};
