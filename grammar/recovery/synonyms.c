#include "grammar/recovery/synonyms.h"

const char *const synonyms[] = {
    "=, :=, <-, <<, ←",
    "==, =, ===",
    "!=, <>, =/=, ~=, /=, !==, ≠",
    ">=, =>, ≥",
    "<=, =<, ≤",
    "&&, and, e, &",
    "||, or, ou",
    "!, not, nao",
    "%, mod",
    "/, div, //, ÷",
    "*, ×",
    "-, –, —, −",
    "^, **",
    ",, |, ;",
    ">>, >, »",

    "{, comece, begin, inicio, comeco",
    "}, termine, end, fim, fimse, fimenquanto, fimpara, endif, endwhile, endfor",
    "if, se",
    "else, senao",
    "elif, ceif, elsif, elseif, else if",
    "while, enquanto",
    "for, whilecontrol, repeat",
    "return, retorne, retorna",
    "func, fun, foo, funcao, function, def, fn",
    "proc, procedimento, procedure, void",
    "void, empty",
    "var, let, variavel",
    "const, constante, final",
    "pgm, program",
    "print, show, printout",

    "int, inteiro, integer, long",
    "real, float, double",
    "bool, boolean, booleano, logico",
    "char, character, caractere",
    "string, str, charstring, cadeia, texto",
    "cadeia, char, caractere",
    NULL,
};

const char *const type_words[] = {
    "inteiro", "real",   "booleano",   "cadeia", "logico", "caractere", "int",
    "integer", "long",   "float",      "double", "bool",   "boolean",   "char",
    "str",     "string", "charstring", "void",   NULL,
};

const Habit common_habits[] = {
    {"++, --", NULL,
     N_("this language has no '++' or '--': write the assignment in full, as in 'n = n + 1'"),
     NULL},
    {"+=, -=, *=, /=, %=", NULL,
     N_("this language has no operator that also assigns: write the assignment in full"), NULL},
    {"then, entao, do, faca", "",
     N_("no word comes between a condition and its command: remove this one"), NULL},
    {"break, continue", NULL, N_("this language cannot leave a loop midway: use its condition"),
     NULL},
    {"import, using, package", NULL, N_("a program is a single file, and imports nothing"), NULL},
    {0},
};
