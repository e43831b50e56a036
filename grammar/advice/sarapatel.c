#include "grammar/advice/advice.h"
#include "grammar/advice/shared_habits.h"

static const Phrase phrases[] = {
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

static const Habit habits[] = {
    // Operators and punctuation. Two sides that both call something keep their order.
    {FIX, "PLAIN < SUM NOT ORDERING, SUM < PLAIN NOT ORDERING", "$2 > $1", NO_LESS, NULL},
    {FIX, "SUM < SUM NOT ORDERING", "nao ( $1 >= $2 )", NO_LESS, NULL},
    {GUESS, "<", ">", NO_LESS, NULL},
    {FIX, "PLAIN AT_MOST SUM NOT ORDERING, SUM AT_MOST PLAIN NOT ORDERING", "$2 >= $1", NO_AT_MOST,
     NULL},
    {FIX, "SUM AT_MOST SUM NOT ORDERING", "nao ( $1 > $2 )", NO_AT_MOST, NULL},
    {GUESS, "AT_MOST", ">=", NO_AT_MOST, NULL},
    {FIX, "SUM DIFFERS SUM NOT ORDERING", "nao ( $1 = $2 )", NO_DIFFERENT, NULL},
    {GUESS, "DIFFERS", "=", NO_DIFFERENT, NULL},
    {GUESS, "<<", "=",
     N_("'<<' assigns, and cannot stand inside an expression; to compare, use '=' or '>'"), NULL},
    {SKIP, "START NAME <, START NAME >>, START NAME ==", NULL,
     N_("an assignment is written with '<<', as in 'n << 1;'"), NULL},
    STEPS(IN_FULL),
    COMPOUND_ASSIGNMENT(IN_FULL),
    {SKIP, "++, --, +=, -=, *=, /=", NULL, IN_FULL, NULL},
    {GUESS, "**, ^", "*",
     N_("this language has no operator for powers: multiply, in a loop if need be"), NULL},
    {FIX, "EXP ? EXP : EXP", "se ( $1 ) $2 senao $3", CONDITIONAL, NULL},
    {SKIP, "?", NULL, CONDITIONAL, NULL},
    LENGTH_AS_MEMBER("`tamanho", N_("the size of an array is written 'tamanho(v)'")),
    {SKIP, ") [", NULL, N_("only a name can be indexed: give this value one first, with 'const:'"),
     NULL},
    {FIX, "[ EXP COMMA EXP ]", "[ $1 ] [ $2 ]", OWN_BRACKETS, NULL},
    {SKIP, "[ NAME COMMA, [ VALUE COMMA", NULL, OWN_BRACKETS, NULL},
    {STRAY, "COMMA", NULL,
     N_("a comma only marks decimals, with no spaces around it, as in '1,5'; arguments are "
        "separated by '|'"),
     NULL},
    {GUESS, "}", "",
     N_("this '}' closes no comment: by the course's rule, a comment ends at its first '}'"), NULL},

    // Commands
    {FIX, "CLOSE ;", "termine", N_("no ';' follows 'termine'"), NULL},
    {GUESS, "START UNWORDED senao", "",
     N_("this 'senao' has no 'se': a branch is one command, and several go between 'comece' and "
        "'termine'"),
     NULL},
    {GUESS, "senao (", "senao se (",
     N_("'senao' takes no condition; for a further one, write 'senao se'"), NULL},
    {FIX, "elif, elsif, elseif, senaose", "senao se",
     N_("a further condition is written 'senao se'"), NULL},
    {GUESS, "UNWORDED END_IF", "",
     N_("no word ends a 'se' or a loop; several commands go between 'comece' and 'termine'"), NULL},
    {SKIP, "START for, START para, START repita, START repeat", NULL,
     N_("the only loop is 'enquanto (condition) command'"), NULL},
    {SKIP, "START switch", NULL, N_("to choose among cases, chain 'se' and 'senao se'"), NULL},
    {FIX, "START AT_IMPRIMA NAME EXP END", "$1 ( $2 )", PRINTED, NULL},
    {SKIP, "START imprima NAME, START imprima VALUE", NULL, PRINTED, NULL},

    // Declarations
    {SKIP, "START programa, START algoritmo, START program", NULL,
     N_("a program has no heading: it starts at the procedure marked '>>'"), NULL},
    {FIX, "START TYPE main ( )", ">> procedimento : `main ( )", HEADING, NULL},
    {FIX, "START void NAME (", "procedimento : $1 (", HEADING, NULL},
    {FIX, "START TYPE SIZES NAME (", "funcao : $1 $2 $3 (", HEADING, NULL},
    {SKIP, "START TYPE NAME (", NULL, HEADING, NULL},
    {FIX, "START TYPE SIZES NAME NOT (, START TYPE : SIZES NAME", "var : $1 $2 $3", VARIABLE, NULL},
    {FIX, "var NAMES : TYPE SIZES, var : NAMES : TYPE SIZES, START NAMES : TYPE SIZES",
     "var : $2 $3 $1", VARIABLE, NULL},
    {SKIP, "START TYPE NAME, START TYPE :, START TYPE [, var NAME, var : NAME :, var : NAME TYPE",
     NULL, VARIABLE, NULL},
    {FIX, "const NAME : TYPE SIZES, const : NAME : TYPE SIZES", "const : $2 $3 $1", CONSTANT, NULL},
    {SKIP, "const NAME, const : NAME :, const : NAME TYPE", NULL, CONSTANT, NULL},
    {FIX, "var : TYPE SIZES NAME COMMA, var : TYPE SIZES NAME |", "var : $1 $2 $3 ; \n var : $1 $2",
     ONE_NAME, NULL},
    {FIX, "var : TYPE NAME << EXP COMMA NEXT NAME", "var : $1 $2 << $3 ; \n var : $1", ONE_NAME,
     NULL},
    {SKIP,
     "const : TYPE SIZES NAME COMMA, const : TYPE SIZES NAME |, const : TYPE NAME << EXP COMMA "
     "NAME",
     NULL, N_("a declaration has one name: give each constant its own 'const:' and its own value"),
     NULL},
    {SKIP, "<< [ VALUE", NULL,
     N_("an array cannot list its elements: use a comprehension, as in '[i | i + 1]', or assign "
        "each one"),
     NULL},
    {FIX,
     "NAME : TYPE SIZES NEXT ), NAME : TYPE SIZES NEXT COMMA, NAME : TYPE SIZES NEXT |, NAME : "
     "TYPE SIZES NEXT ;",
     "$2 $3 $1", PARAMETER, NULL},
    {FIX, "; NEXT NAME : TYPE, COMMA NEXT NAME : TYPE", "|", PARAMETER, NULL},
    {SKIP, "( NAME :, | NAME :, ( var, | var", NULL, PARAMETER, NULL},
    {FIX, "funcao NAME ( PARAMETERS ) : TYPE, funcao : NAME ( PARAMETERS ) : TYPE",
     "funcao : $3 $1 ( $2 )", HEADING, NULL},
    VOID_PARAMETER,
    {GUESS, ">> funcao", "funcao", N_("only a 'procedimento' can be the start of the program"),
     NULL},
    NESTED_ROUTINE("START procedimento, START funcao", "comece"),
    {SKIP, "procedimento : TYPE NAME", NULL,
     N_("a procedure has no type; for a result, write a 'funcao'"), NULL},

    // The bodies of routines
    {FIX, "RETURN EXP ; NEXT BODY_END", "$1", NO_RETURN, "funcao"},
    {FIX, "RETURN EXP ; NEXT RETURN", "$1 senao", NO_RETURN, "funcao"},
    {FIX, "RETURN", "", NO_RETURN, "funcao"},
    {SKIP, "START return, START retorne, START retorna", NULL,
     N_("a procedure returns nothing, and runs to its end; for a result, write a 'funcao'"),
     "procedimento"},
    {FIX, "; NEXT BODY_END", "", NO_SEMICOLON, "funcao"},
    {GUESS, ";", "", NO_SEMICOLON, "funcao"},
    {FIX, "var NEXT : TYPE SIZES NAME GETS", "const", ONLY_CONSTANTS, "funcao"},
    {GUESS, "var", "const", ONLY_CONSTANTS, "funcao"},
    {SKIP, "<<, enquanto, ;", NULL,
     N_("the body of a function is one expression, with no commands and no ';'; for commands, "
        "write a 'procedimento'"),
     "funcao"},
    {0},
};

const Advice sarapatel_advice = {"comece", "termine", phrases, habits, {0}};
