#include "languages/registry.h"

extern const struct FrontEnd sapphire_front_end;

static const BuiltinName builtins[] = {
    {"size", BUILTIN_LENGTH},
    {0},
};

static const ForeignWord foreign_words[] = {
    {"True", "true", true},       {"False", "false", true},
    {"verdadeiro", "true", true}, {"falso", "false", true},
    {"print", "show", true},      {"printf", "show", false},
    {"println", "show", false},   {"puts", "show", false},
    {"write", "show", true},      {"writeln", "show", false},
    {"read", "input", true},      {"readln", "input", false},
    {"scanf", "input", false},    {"len", "size", true},
    {"length", "size", true},     {"sizeof", "size", false},
    {"strlen", "size", true},     {"escreva", "show", true},
    {"leia", "input", true},      {0},
};

const Language sapphire_language = {
    .name = "sapphire",
    .title = "Sapphire",
    .extensions = (const char *const[]){"sapp", NULL},
    .front_end = &sapphire_front_end,

    .type_names =
        {
            [TYPE_VOID] = "void",
            [TYPE_INTEGER] = "int",
            [TYPE_REAL] = "float",
            [TYPE_BOOLEAN] = "bool",
            [TYPE_CHARACTER] = "char",
            [TYPE_STRING] = "str",
        },
    .symbol_kind_names =
        {
            [SYMBOL_VARIABLE] = "var",
            [SYMBOL_PARAMETER] = "param",
            [SYMBOL_FUNCTION] = "func",
            [SYMBOL_PROCEDURE] = "func",
            [SYMBOL_BUILTIN] = "builtin",
        },
    .assignment = "=",
    .integer_bits = 32,
    .real_bits = 32,

    .conversions = {[TYPE_INTEGER] = TYPES_REAL, [TYPE_REAL] = TYPES_INTEGER},
    .operators =
        {
            [OP_NEGATE] = {"-", TYPES_NUMBER},
            [OP_NOT] = {"not", TYPES_BOOLEAN},
            [OP_ADD] = {"+", TYPES_NUMBER},
            [OP_SUBTRACT] = {"-", TYPES_NUMBER},
            [OP_MULTIPLY] = {"*", TYPES_NUMBER},
            [OP_DIVIDE] = {"/", TYPES_NUMBER},
            [OP_POWER] = {"^", TYPES_NUMBER},
            [OP_CONCATENATE] = {"&", TYPES_STRING},
            [OP_EQUAL] = {"==", TYPES_PRIMITIVE},
            [OP_NOT_EQUAL] = {"!=", TYPES_PRIMITIVE},
            [OP_LESS] = {"<", TYPES_NUMBER | TYPES_TEXT},
            [OP_LESS_OR_EQUAL] = {"<=", TYPES_NUMBER | TYPES_TEXT},
            [OP_GREATER] = {">", TYPES_NUMBER | TYPES_TEXT},
            [OP_GREATER_OR_EQUAL] = {">=", TYPES_NUMBER | TYPES_TEXT},
            [OP_AND] = {"and", TYPES_BOOLEAN},
            [OP_OR] = {"or", TYPES_BOOLEAN},
        },
    .concatenation = {OP_CONCATENATE, .either = TYPES_STRING, .both = TYPES_PRIMITIVE},
    .and_or_share_a_level = true,

    .scalar_passing = PASS_BY_COPY,
    .array_passing = PASS_BY_REFERENCE,
    .may_discard_results = true,
    .measures_strings = true,
    .entry =
        {
            .name = "main",
            .model = "func void main():",
            .results = TYPES_VOID | TYPES_INTEGER,
            .comes_last = true,
        },

    .builtins = builtins,
    .foreign_words = foreign_words,
    .print =
        {
            .true_word = "true",
            .false_word = "false",
            .decimal_mark = '.',
            .decimals = 2,
            .array_open = "[",
            .array_separator = ", ",
            .array_close = "]",
        },
};
