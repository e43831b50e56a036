#include "languages/registry.h"

extern const struct FrontEnd sarapatel_front_end;

static const BuiltinName builtins[] = {
    {"imprima", BUILTIN_PRINT},
    {"leia", BUILTIN_INPUT},
    {"tamanho", BUILTIN_LENGTH},
    {"size", BUILTIN_LENGTH},
    {0},
};

static const ForeignWord foreign_words[] = {
    {"true", "verdade", true},
    {"verdadeiro", "verdade", true},
    {"false", "falso", true},
    {"print", "imprima", true},
    {"printf", "imprima", false},
    {"println", "imprima", false},
    {"puts", "imprima", false},
    {"write", "imprima", true},
    {"writeln", "imprima", false},
    {"escreva", "imprima", true},
    {"escreval", "imprima", false},
    {"escrever", "imprima", true},
    {"imprimir", "imprima", true},
    {"read", "leia", true},
    {"readln", "leia", false},
    {"scanf", "leia", false},
    {"input", "leia", true},
    {"ler", "leia", true},
    {"len", "tamanho", true},
    {"length", "tamanho", true},
    {"sizeof", "tamanho", false},
    {"not", "nao", true},
    {0},
};

const Language sarapatel_language = {
    .name = "sarapatel",
    .title = "Sarapatel",
    .extensions = (const char *const[]){"srptl", NULL},
    .front_end = &sarapatel_front_end,

    .type_names =
        {
            [TYPE_INTEGER] = "inteiro",
            [TYPE_REAL] = "real",
            [TYPE_BOOLEAN] = "booleano",
            [TYPE_STRING] = "cadeia",
        },
    .symbol_kind_names =
        {
            [SYMBOL_VARIABLE] = "var",
            [SYMBOL_CONSTANT] = "const",
            [SYMBOL_PARAMETER] = "parametro",
            [SYMBOL_FUNCTION] = "funcao",
            [SYMBOL_PROCEDURE] = "procedimento",
            [SYMBOL_BUILTIN] = "predefinida",
        },
    .assignment = "<<",
    .integer_bits = 64,
    .real_bits = 64,

    .conversions = {[TYPE_REAL] = TYPES_INTEGER},
    .operators =
        {
            [OP_NEGATE] = {"-", TYPES_NUMBER},
            [OP_NOT] = {"nao", TYPES_BOOLEAN},
            [OP_ADD] = {"+", TYPES_NUMBER},
            [OP_SUBTRACT] = {"-", TYPES_NUMBER},
            [OP_MULTIPLY] = {"*", TYPES_NUMBER},
            [OP_DIVIDE] = {"/", TYPES_NUMBER},
            [OP_REMAINDER] = {"%", TYPES_INTEGER},
            [OP_EQUAL] = {"=", TYPES_PRIMITIVE},
            [OP_GREATER] = {">", TYPES_NUMBER},
            [OP_GREATER_OR_EQUAL] = {">=", TYPES_NUMBER},
            [OP_AND] = {"e", TYPES_BOOLEAN},
            [OP_OR] = {"ou", TYPES_BOOLEAN},
        },

    .scalar_passing = PASS_BY_COPY,
    .array_passing = PASS_BY_COPY,
    .needs_initialization = true,
    .entry =
        {
            .model = ">> procedimento: principal()",
            .results = TYPES_VOID,
            .is_optional = true,
            .takes_arguments = true,
        },

    .builtins = builtins,
    .foreign_words = foreign_words,
    .print =
        {
            .true_word = "verdade",
            .false_word = "falso",
            .decimal_mark = ',',
            .decimals = SHORTEST_DECIMALS,
            .array_open = "[",
            .array_separator = " | ",
            .array_close = "]",
        },
};
