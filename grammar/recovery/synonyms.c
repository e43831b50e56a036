#include "grammar/recovery/synonyms.h"

#include "grammar/advice/shared_habits.h"

#define OPENERS "{, comece, begin, inicio, comeco"
#define ENDS_OF_IF "fimse, fimenquanto, fimpara, endif, endwhile, endfor"
#define CLOSERS "}, termine, end, fim, fimfuncao, fimprocedimento, " ENDS_OF_IF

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

    OPENERS,
    (CLOSERS),
    "if, se",
    "else, senao",
    "elif, ceif, elsif, elseif, else if, senao se, senaose",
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

SymbolNumber native_terminal(const Lexicon *lexicon, const char *word) {
    SymbolNumber symbol = terminal_spelled(lexicon, word);
    for (const char *const *group = synonyms; *group && !symbol; group++) {
        g_auto(GStrv) forms = strstr(*group, word) ? g_strsplit(*group, ", ", -1) : NULL;
        const bool has_word = forms && g_strv_contains((const char *const *)forms, word);
        for (GStrv form = forms; has_word && *form && !symbol; form++) {
            symbol = terminal_spelled(lexicon, *form);
        }
    }
    return symbol;
}

const char type_words[] =
    "inteiro, real, booleano, cadeia, logico, caractere, texto, int, integer, "
    "long, float, double, bool, boolean, char, str, string, charstring, void";

const Abbreviation abbreviations[] = {
    {"COMMA", ","},
    {"GETS", ":=, <-, <<, ="},
    {"END", "EOL, NEXT ;, NEXT CLOSE"},
    {"OPEN", OPENERS},
    {"CLOSE", CLOSERS},
    {"END_IF", ENDS_OF_IF},
    {"BODY_END", "CLOSE, ELSE, funcao, procedimento, >>"},
    {"UNWORDED", "NOT WORDED"},
    {"AT_IMPRIMA", "NEXT imprima"},
    {"IF", "if, se"},
    {"THEN", "then, entao, do NOT GETS, faca"},
    {"ELSE", "else, senao"},
    {"ELIF", "elif, elsif, elseif, senaose"},
    {"RETURN", "return, retorne, retorna"},
    {"FOR", "for, para, whilecontrol, repeat"},
    {"FROM", "GETS, from, de"},
    {"TO", "to, ate"},
    {"STEP_UP", "SAME ++, ++ SAME, SAME += 1, SAME GETS SAME + 1"},
    {"AT_MOST", "<=, =<, ≤"},
    {"DIFFERS", "!==, !=, <>, =/=, ~=, ≠"},
    {"ORDERING", "<, >, <=, >=, ."},
    {"COMMAND", "IF, FOR, RETURN, while, enquanto, switch, print, show, printout, input, read, "
                "readin, NAME ( CONTENTS ) END NOT OPEN, PLACE GETS"},
    {0},
};

#define NO_STEP                                                                                    \
    N_("this language has no '++' or '--': write the assignment in full, as in 'n = n + 1'")
#define NO_COMPOUND                                                                                \
    N_("this language has no operator that also assigns: write the assignment in full")

const Habit common_habits[] = {
    STEPS(NO_STEP),
    {SKIP, "++, --", NULL, NO_STEP, NULL},
    COMPOUND_ASSIGNMENT(NO_COMPOUND),
    {SKIP, "+=, -=, *=, /=, %=", NULL, NO_COMPOUND, NULL},
    {FIX, "UNBRACKETED", "( $1 )", N_("missing '(' and ')' around this"), NULL},
    {FIX, "THEN BODY, : EOL BODY", "{", NO_THEN_FOR_BLOCK, NULL},
    {FIX, "THEN NOT BODY", "",
     N_("no word comes between a condition and its command: remove this one"), NULL},
    {FIX, "WORDED ELSE IF", "} \n else if", OWN_BLOCK, NULL},
    {FIX, "WORDED ELSE NEXT OPEN", "} \n else", OWN_BLOCK, NULL},
    {FIX, "WORDED ELSE :, WORDED ELSE", "} \n else {", OWN_BLOCK, NULL},
    {FIX, "WORDED ELIF", "} \n elif", OWN_BLOCK, NULL},
    {FIX, "WORDED ELIF", "} \n else if", OWN_BLOCK, NULL},
    {FIX, "CLOSE . EOL", "}", N_("no '.' follows the last block: remove it"), NULL},
    {SKIP, "break, continue", NULL,
     N_("this language cannot leave a loop midway: use its condition"), NULL},
    {SKIP, "import, using, package", NULL, N_("a program is a single file, and imports nothing"),
     NULL},
    {0},
};
