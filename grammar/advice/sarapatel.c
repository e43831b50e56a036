#include "grammar/advice/advice.h"

static const Phrase phrases[] = {
    {"comando", N_("a command")},
    {"exp", N_("an expression")},
    {"tipo_base", N_("a type")},
    {"dec_var", N_("a declaration")},
    {"dec_cons", N_("a declaration")},
    {"subrotina", N_("a routine")},
    {0},
};

static const Habit habits[] = {
    // Operators and punctuation
    {"<", ">", N_("there is no '<': swap the two sides and use '>', as in 'b > a'"), NULL},
    {"<=, =<, ≤", ">=", N_("there is no '<=': swap the two sides and use '>=', as in 'b >= a'"),
     NULL},
    {"!=, <>, =/=, ~=, !==, ≠", "=",
     N_("there is no operator for 'different': write 'nao (a = b)'"), NULL},
    {"<<", "=",
     N_("'<<' assigns, and cannot stand inside an expression; to compare, use '=' or '>'"), NULL},
    {"^ NAME <, ^ NAME >>, ^ NAME ==", NULL,
     N_("an assignment is written with '<<', as in 'n << 1;'"), NULL},
    {"++, +=, -=, *=, /=", NULL, N_("an assignment is written in full, as in 'n << n + 1;'"), NULL},
    {"**, ^", "*", N_("this language has no operator for powers: multiply, in a loop if need be"),
     NULL},
    {"?", NULL, N_("a conditional expression is written 'se (condition) a senao b'"), NULL},
    {") [", NULL, N_("only a name can be indexed: give this value one first, with 'const:'"), NULL},
    {"[ NAME COMMA, [ VALUE COMMA", NULL,
     N_("each size or index has its own brackets, as in 'm[i][j]'"), NULL},
    {"COMMA", NO_READING,
     N_("a comma only marks decimals, with no spaces around it, as in '1,5'; arguments are "
        "separated by '|'"),
     NULL},
    {"}", "",
     N_("this '}' closes no comment: by the course's rule, a comment ends at its first '}'"), NULL},

    // Commands
    {"termine ;", "termine", N_("no ';' follows 'termine'"), NULL},
    {"^ senao", "",
     N_("this 'senao' has no 'se': a branch is one command, and several go between 'comece' and "
        "'termine'"),
     NULL},
    {"senao (", "senao se (", N_("'senao' takes no condition; for a further one, write 'senao se'"),
     NULL},
    {"elif, elsif, elseif, senaose", "senao se", N_("a further condition is written 'senao se'"),
     NULL},
    {"fimse, fimenquanto, fimpara", "",
     N_("no word ends a 'se' or a loop; several commands go between 'comece' and 'termine'"), NULL},
    {"^ for, ^ para, ^ repita, ^ repeat", NULL,
     N_("the only loop is 'enquanto (condition) command'"), NULL},
    {"^ switch", NULL, N_("to choose among cases, chain 'se' and 'senao se'"), NULL},
    {"^ imprima NAME, ^ imprima VALUE", NULL,
     N_("what is printed goes between parentheses, as in 'imprima(n);'"), NULL},

    // Declarations
    {"^ programa, ^ algoritmo, ^ program", NULL,
     N_("a program has no heading: it starts at the procedure marked '>>'"), NULL},
    {"^ TYPE NAME (", NULL,
     N_("a routine starts with 'funcao:' and its type, or with 'procedimento:'"), NULL},
    {"^ TYPE NAME, ^ TYPE :, ^ TYPE [, var NAME, var : NAME :, var : NAME TYPE", NULL,
     N_("a variable is declared with 'var:', then its type and its name, as in 'var: inteiro n << "
        "0;'"),
     NULL},
    {"const NAME, const : NAME :, const : NAME TYPE", NULL,
     N_("a constant is declared with 'const:', then its type and its name, as in 'const: inteiro n "
        "<< 0;'"),
     NULL},
    {"var : TYPE NAME COMMA, var : TYPE NAME |", NULL,
     N_("a declaration has one name: give each variable its own 'var:'"), NULL},
    {"<< [ VALUE", NULL,
     N_("an array cannot list its elements: use a comprehension, as in '[i | i + 1]', or assign "
        "each one"),
     NULL},
    {"( NAME :, | NAME :, ( var, | var", NULL,
     N_("a parameter is its type and then its name, as in '(inteiro a | real b)'"), NULL},
    {">> funcao", "funcao", N_("only a 'procedimento' can be the start of the program"), NULL},
    {"procedimento : TYPE NAME", NULL,
     N_("a procedure has no type; for a result, write a 'funcao'"), NULL},

    // The bodies of routines
    {"return, retorne, retorna", "",
     N_("a function returns the value of its expression: remove this word"), "funcao"},
    {"^ return, ^ retorne, ^ retorna", NULL,
     N_("a procedure returns nothing, and runs to its end; for a result, write a 'funcao'"),
     "procedimento"},
    {";", "", N_("the body of a function is an expression, and takes no ';'"), "funcao"},
    {"var", "const", N_("a function cannot declare variables, only constants: write 'const'"),
     "funcao"},
    {"<<, enquanto, ;", NULL,
     N_("the body of a function is one expression, with no commands and no ';'; for commands, "
        "write a 'procedimento'"),
     "funcao"},
    {0},
};

const Advice sarapatel_advice = {"comece", "termine", phrases, habits};
