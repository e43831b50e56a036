#include "grammar/advice/shared_habits.h"

static const NonterminalName nonterminals[] = {
    {"comando", N_("a command")},
    {"exp", N_("an expression")},
    {"tipo_base", N_("a type")},
    {"dec_var", N_("a declaration")},
    {"dec_cons", N_("a declaration")},
    {"subrotina", N_("a routine")},
    {0},
};

#define NO_LESS N_("there is no '<': swap the two sides and use '>', as in 'b > a'")
#define NO_AT_MOST N_("there is no '<=': swap the two sides and use '>=', as in 'b >= a'")
#define NO_DIFFERENT N_("there is no operator for 'different': write 'nao (a = b)'")
#define IN_FULL N_("an assignment is written in full, as in 'n << n + 1;'")
#define CONDITIONAL N_("a conditional expression is written 'se (condition) a senao b'")
#define OWN_BRACKETS N_("each size or index has its own brackets, as in 'm[i][j]'")
#define PRINTED N_("what is printed goes between parentheses, as in 'imprima(n);'")
#define HEADING N_("a routine starts with 'funcao:' and its type, or with 'procedimento:'")
#define VARIABLE                                                                                   \
    N_("a variable is declared with 'var:', then its type and its name, as in 'var: inteiro n << " \
       "0;'")
#define CONSTANT                                                                                   \
    N_("a constant is declared with 'const:', then its type and its name, as in 'const: inteiro "  \
       "n << 0;'")
#define ONE_NAME N_("a declaration has one name: give each variable its own 'var:'")
#define PARAMETER N_("a parameter is its type and then its name, as in '(inteiro a | real b)'")
#define NO_RETURN N_("a function returns the value of its expression: remove this word")
#define NO_SEMICOLON N_("the body of a function is an expression, and takes no ';'")
#define ONLY_CONSTANTS N_("a function cannot declare variables, only constants: write 'const'")
#define NO_LISTS                                                                                   \
    N_("an array cannot list its elements: use a comprehension, as in '[i | i + 1]', or assign "   \
       "each one")
#define ONE_CONSTANT                                                                               \
    N_("a declaration has one name: give each constant its own 'const:' and its own value")
#define ONLY_EXPRESSION                                                                            \
    N_("the body of a function is one expression, with no commands and no ';'; for commands, "     \
       "write a 'procedimento'")

#define AT_MOST "<=|=<|≤"
#define DIFFERS "!==|!=|<>|=/=|≠"
#define AFTER_BODY CLOSERS "|" ELSE "|funcao|procedimento|>>"

static const Habit habits[] = {
    // Operators and punctuation. Sides that both call something are not swapped, since that would
    // swap the calls.
    FIX("SUM < SUM", "$2 > $1", NO_LESS, .not_before = ORDERINGS "|."),
    FIX("SUM < SUM", "nao ( $1 >= $2 )", NO_LESS, .not_before = ORDERINGS "|."),
    GUESS("<", ">", NO_LESS),
    FIX("SUM " AT_MOST " SUM", "$2 >= $1", NO_AT_MOST, .not_before = ORDERINGS "|."),
    FIX("SUM " AT_MOST " SUM", "nao ( $1 > $2 )", NO_AT_MOST, .not_before = ORDERINGS "|."),
    GUESS(AT_MOST, ">=", NO_AT_MOST),
    FIX("SUM " DIFFERS " SUM", "nao ( $1 = $2 )", NO_DIFFERENT, .not_before = ORDERINGS "|."),
    GUESS(DIFFERS "|~=", "=", NO_DIFFERENT),
    FIX("=|:=|<-|←", "<<", NULL),
    FIX("==|===", "=", NULL),
    GUESS("<<", "=",
          N_("'<<' assigns, and cannot stand inside an expression; to compare, use '=' or '>'")),
    ADVISE("NAME <|>>|==", N_("an assignment is written with '<<', as in 'n << 1;'"),
           .where = STATEMENT_START, .not_before = "-"),
    STEPS("<<", IN_FULL),
    COMPOUND_ASSIGNMENTS("<<", IN_FULL),
    NO_POWER,
    GUESS("//|div", "/", NULL),
    GUESS("&", "e", NULL),
    GUESS(">>", ">", NULL),
    FIX("EXPRESSION ? EXPRESSION : EXPRESSION", "se ( $1 ) $2 senao $3", CONDITIONAL),
    ADVISE("?", CONDITIONAL),
    LENGTH_AS_MEMBER("tamanho", N_("the size of an array is written 'tamanho(v)'")),
    ADVISE(") [", N_("only a name can be indexed: give this value one first, with 'const:'")),
    ADVISE("<< [ VALUE", NO_LISTS),
    ADVISE("<<|( [ NAME ,", NO_LISTS),
    FIX("[ EXPRESSION , EXPRESSION ]", "[ $1 ] [ $2 ]", OWN_BRACKETS),
    ADVISE("[ EXPRESSION ,", OWN_BRACKETS),
    GUESS("imprima ( EXPRESSION ,", "imprima ( $1 |",
          N_("'imprima' takes one value: print each with a call of its own")),
    FIX(",", "|", PARAMETER, .before = "NAME : TYPE"),
    FIX(",", "|", NULL),
    GUESS("}", "",
          N_("this '}' closes no comment: by the course's rule, a comment ends at its first '}'")),

    // Commands
    BARE_CONDITION,
    THEN_AND_ELSE("comece", "termine", "senao se"),
    NEEDLESS_THEN(THEN),
    FIX(CLOSERS " ;", "termine", N_("no ';' follows 'termine'")),
    GUESS("senao (", "senao se (",
          N_("'senao' takes no condition; for a further one, write 'senao se'")),
    GUESS("senao", "",
          N_("this 'senao' has no 'se': a branch is one command, and several go between 'comece' "
             "and 'termine'"),
          .where = STATEMENT_START),
    FIX(ELSE_IF, "senao se", N_("a further condition is written 'senao se'")),
    FIX(END_IF, "termine", NULL, .where = LEVEL_WITH_OPENER),
    GUESS(END_IF, "",
          N_("no word ends a 'se' or a loop; several commands go between 'comece' and 'termine'")),
    ADVISE("for|para|repita|repeat", N_("the only loop is 'enquanto (condition) command'"),
           .where = STATEMENT_START),
    ADVISE("switch", N_("to choose among cases, chain 'se' and 'senao se'"),
           .where = STATEMENT_START),
    BREAK,
    FIX("imprima EXPRESSION", "imprima ( $1 )", PRINTED, .where = WHOLE_STATEMENT),
    ADVISE("imprima NAME|VALUE", PRINTED, .where = STATEMENT_START),

    // Declarations
    WHOLE_FILE("termine"),
    ADVISE("programa|algoritmo|program",
           N_("a program has no heading: it starts at the procedure marked '>>'"),
           .where = STATEMENT_START),
    FIX(">|»", ">>", NULL, .before = "procedimento"),
    FIX("TYPE main ( )", ">> procedimento : main ( )", HEADING, .where = STATEMENT_START),
    FIX("void NAME (", "procedimento : $1 (", HEADING, .where = STATEMENT_START),
    FIX("TYPE SIZES NAME (", "funcao : $1 $2 $3 (", HEADING, .where = STATEMENT_START),
    ADVISE("TYPE NAME (", HEADING, .where = STATEMENT_START),
    FIX("TYPE SIZES NAME", "var : $1 $2 $3", VARIABLE, .where = STATEMENT_START),
    FIX("TYPE : SIZES NAME", "var : $1 $2 $3", VARIABLE, .where = STATEMENT_START),
    FIX("var NAMES : TYPE SIZES", "var : $2 $3 $1", VARIABLE),
    FIX("var : NAMES : TYPE SIZES", "var : $2 $3 $1", VARIABLE),
    FIX("NAMES : TYPE SIZES", "var : $2 $3 $1", VARIABLE, .where = STATEMENT_START),
    ADVISE("TYPE NAME|:|[", VARIABLE, .where = STATEMENT_START),
    ADVISE("var NAME", VARIABLE, .not_before = "NAME"),
    ADVISE("var : NAME :|TYPE", VARIABLE),
    FIX("const NAME : TYPE SIZES", "const : $2 $3 $1", CONSTANT),
    FIX("const : NAME : TYPE SIZES", "const : $2 $3 $1", CONSTANT),
    ADVISE("const NAME", CONSTANT, .not_before = "NAME"),
    ADVISE("const : NAME :|TYPE", CONSTANT),
    FIX("var : TYPE NAME ,||", "var : $1 $2 ; \n var : $1", ONE_NAME),
    FIX("var : TYPE NAME << EXPRESSION ,", "var : $1 $2 << $3 ; \n var : $1", ONE_NAME,
        .before = "NAME"),
    GUESS("var : TYPE SIZES NAME ,||", "var : $1 $2 $3 ; var : $1", ONE_NAME),
    ADVISE("const : TYPE SIZES NAME ,||", ONE_CONSTANT),
    ADVISE("const : TYPE NAME << EXPRESSION , NAME", ONE_CONSTANT),
    FIX("NAME : TYPE SIZES", "$2 $3 $1", PARAMETER, .before = ")|,|;||"),
    FIX(";", "|", PARAMETER, .before = "NAME : TYPE"),
    ADVISE("NAME :", PARAMETER, .inside = "(", .not_before = "="),
    ADVISE("(|| var", PARAMETER),
    FIX("funcao NAME ( ANYTHING ) : TYPE", "funcao : $3 $1 ( $2 )", HEADING),
    FIX("funcao : NAME ( ANYTHING ) : TYPE", "funcao : $3 $1 ( $2 )", HEADING),
    VOID_PARAMETER,
    GUESS(">> funcao", "funcao", N_("only a 'procedimento' can be the start of the program")),
    NESTED_ROUTINE("procedimento|funcao", "comece"),
    ADVISE("procedimento : TYPE NAME",
           N_("a procedure has no type; for a result, write a 'funcao'")),

    // The bodies of routines
    FIX(RETURN " ANYTHING ;", "$1", NO_RETURN, .inside = "funcao", .before = AFTER_BODY),
    FIX(RETURN " ANYTHING ;", "$1 senao", NO_RETURN, .inside = "funcao", .before = RETURN),
    FIX(RETURN, "", NO_RETURN, .inside = "funcao"),
    ADVISE(RETURN,
           N_("a procedure returns nothing, and runs to its end; for a result, write a 'funcao'"),
           .inside = "procedimento", .where = STATEMENT_START),
    FIX(";", "", NO_SEMICOLON, .inside = "funcao", .before = AFTER_BODY),
    GUESS(";", "", NO_SEMICOLON, .inside = "funcao"),
    FIX("var", "const", ONLY_CONSTANTS, .inside = "funcao",
        .before = ": TYPE SIZES NAME " ASSIGNMENT),
    GUESS("var", "const", ONLY_CONSTANTS, .inside = "funcao"),
    ADVISE("OPERAND <<", ONLY_EXPRESSION, .inside = "funcao", .where = STATEMENT_START),
    ADVISE("enquanto|;", ONLY_EXPRESSION, .inside = "funcao"),
    {0},
};

const Advice sarapatel_advice = {
    .block_opener = "comece",
    .block_closer = "termine",
    .comma_message = N_("a comma only marks decimals, with no spaces around it, as in '1,5'; "
                        "arguments are separated by '|'"),
    .name_users = {"valor"},
    .nonterminals = nonterminals,
    .habits = habits,
};
