#include "languages/registry.h"

extern const struct FrontEnd rd_front_end;

// `read` is a name, so its case matters. Programs write it as they write their reserved words.
static const BuiltinName builtins[] = {
    {"read", BUILTIN_READ},
    {"Read", BUILTIN_READ},
    {"READ", BUILTIN_READ},
    {0},
};

static const ForeignWord foreign_words[] = {
    {"verdadeiro", "true", true},
    {"falso", "false", true},
    {"printf", "print", false},
    {"println", "print", false},
    {"puts", "print", false},
    {"write", "print", true},
    {"writeln", "print", false},
    {"readln", "read", false},
    {"scanf", "read", false},
    {"input", "read", true},
    {"escreva", "print", true},
    {"leia", "read", true},
    {0},
};

const Language rd_language = {
    .name = "rd",
    .title = "RD",
    .extensions = (const char *const[]){"rr", "rd", NULL},
    .front_end = &rd_front_end,

    .type_names =
        {
            [TYPE_INTEGER] = "int",
            [TYPE_REAL] = "real",
            [TYPE_BOOLEAN] = "bool",
            [TYPE_CHARACTER] = "char",
            [TYPE_STRING] = "string",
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
    .real_bits = 64,

    .conversions =
        {
            [TYPE_INTEGER] = TYPES_CHARACTER,
            [TYPE_REAL] = TYPES_INTEGER,
            [TYPE_CHARACTER] = TYPES_INTEGER,
            [TYPE_STRING] = TYPES_CHARACTER,
        },
    .casts =
        {
            [TYPE_INTEGER] = TYPES_CHARACTER | TYPES_REAL,
            [TYPE_REAL] = TYPES_INTEGER,
            [TYPE_CHARACTER] = TYPES_INTEGER,
            [TYPE_STRING] = TYPES_CHARACTER,
        },
    .operators =
        {
            [OP_NEGATE] = {"~", TYPES_NUMBER},
            [OP_NOT] = {"not", TYPES_BOOLEAN},
            [OP_ADD] = {"+", TYPES_NUMBER},
            [OP_SUBTRACT] = {"-", TYPES_NUMBER},
            [OP_MULTIPLY] = {"*", TYPES_NUMBER},
            [OP_DIVIDE] = {"/", TYPES_NUMBER},
            [OP_WHOLE_DIVIDE] = {"div", TYPES_INTEGER},
            [OP_REMAINDER] = {"mod", TYPES_INTEGER},
            [OP_POWER] = {"**", TYPES_NUMBER},
            [OP_EQUAL] = {"==", TYPES_PRIMITIVE},
            [OP_NOT_EQUAL] = {"<>", TYPES_PRIMITIVE},
            [OP_LESS] = {"<", TYPES_PRIMITIVE},
            [OP_LESS_OR_EQUAL] = {"<=", TYPES_PRIMITIVE},
            [OP_GREATER] = {">", TYPES_PRIMITIVE},
            [OP_GREATER_OR_EQUAL] = {">=", TYPES_PRIMITIVE},
            [OP_AND] = {"and", TYPES_BOOLEAN},
            [OP_OR] = {"or", TYPES_BOOLEAN},
        },
    .concatenation = {OP_ADD, .either = TYPES_STRING, .both = TYPES_PRIMITIVE},

    .scalar_passing = PASS_BY_COPY,
    .array_passing = PASS_BY_COPY,
    .may_discard_results = true,
    .entry =
        {
            .name = "main",
            .model = "main { }",
            .results = TYPES_VOID,
            .comes_last = true,
        },

    .builtins = builtins,
    .foreign_words = foreign_words,
    .print =
        {
            .true_word = "true",
            .false_word = "false",
            .decimal_mark = '.',
            .decimals = SHORTEST_DECIMALS,
            .array_open = "[",
            .array_separator = ", ",
            .array_close = "]",
        },
};
