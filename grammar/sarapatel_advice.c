#include "grammar/advice.h"

static const Phrase phrases[] = {
    {"comando", N_("a command")},      {"exp", N_("an expression")},   {"tipo_base", N_("a type")},
    {"dec_cons", N_("a declaration")}, {"subrotina", N_("a routine")}, {0},
};

#define NEEDS_VAR N_("a declaration starts with 'var:' and its type, as in 'var: inteiro n << 0;'")
#define NO_COMMANDS                                                                                \
    N_("the body of a function is one expression; for commands, write a 'procedimento'")

static const Habit habits[] = {
    {"<", ">", N_("there is no '<': swap the two sides and use '>', as in 'b > a'"), NULL},
    {"<=, =<, ≤", ">=", N_("there is no '<=': swap the two sides and use '>=', as in 'b >= a'"),
     NULL},
    {"!=, <>, =/=, ~=, !==, ≠", "=",
     N_("there is no operator for 'different': write 'nao (a = b)'"), NULL},
    {"}", "",
     N_("this '}' closes no comment: by the course's rule, a comment ends at its first '}'"), NULL},
    {"elif, elsif, elseif, senaose", "senao se", N_("a further condition is written 'senao se'"),
     NULL},
    {"fimse, fimenquanto", "",
     N_("no word ends a 'se' or an 'enquanto'; several commands go between 'comece' and 'termine'"),
     NULL},
    {"for, para, repita, repeat", NULL, N_("the only loop is 'enquanto (condition) command'"),
     NULL},
    {"switch", NULL, N_("to choose among cases, chain 'se' and 'senao se'"), NULL},
    {"programa, algoritmo, program", NULL,
     N_("a program has no heading: it starts at the procedure marked '>>'"), NULL},

    {"inteiro, int, integer, long", "var : inteiro", NEEDS_VAR, NULL},
    {"real, float, double", "var : real", NEEDS_VAR, NULL},
    {"booleano, bool, boolean, logico", "var : booleano", NEEDS_VAR, NULL},
    {"cadeia, string, char, caractere", "var : cadeia", NEEDS_VAR, NULL},

    {"return, retorne, retorna", "",
     N_("a function returns the value of its expression: remove this word"), "funcao"},
    {"return, retorne, retorna", NULL,
     N_("a procedure returns nothing, and runs to its end; for a result, write a 'funcao'"),
     "procedimento"},
    {";", "", N_("the body of a function is an expression, and takes no ';'"), "funcao"},
    {"var", "const", N_("a function cannot declare variables, only constants: write 'const'"),
     "funcao"},
    {"<<, enquanto", NULL, NO_COMMANDS, "funcao"},
    {0},
};

const Advice sarapatel_advice = {"comece", "termine", phrases, habits};
