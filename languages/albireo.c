#include "languages/registry.h"

extern const struct FrontEnd albireo_front_end;

static const ForeignWord foreign_words[] = {
    {"true", "yes", true},          {"false", "no", true},       {"verdadeiro", "yes", true},
    {"falso", "no", true},          {"print", "printout", true}, {"printf", "printout", false},
    {"println", "printout", false}, {"puts", "printout", false}, {"write", "printout", true},
    {"writeln", "printout", false}, {"read", "readin", true},    {"readln", "readin", false},
    {"scanf", "readin", false},     {"input", "readin", true},   {"escreva", "printout", true},
    {"leia", "readin", true},       {"not", "!", true},          {0},
};

const Language albireo_language = {
    .name = "albireo",
    .title = "Albireo",
    .extensions = (const char *const[]){"alb", NULL},
    .front_end = &albireo_front_end,

    .type_names =
        {
            [TYPE_VOID] = "empty",
            [TYPE_INTEGER] = "int",
            [TYPE_REAL] = "float",
            [TYPE_BOOLEAN] = "boolean",
            [TYPE_CHARACTER] = "char",
            [TYPE_STRING] = "charstring",
        },
    .array_prefix = "group ",
    .symbol_kind_names =
        {
            [SYMBOL_VARIABLE] = "var",
            [SYMBOL_PARAMETER] = "param",
            [SYMBOL_FUNCTION] = "foo",
            [SYMBOL_PROCEDURE] = "foo",
        },
    .assignment = "=",
    .integer_bits = 32,
    .real_bits = 32,

    .conversions = {[TYPE_REAL] = TYPES_INTEGER},
    .operators =
        {
            [OP_NEGATE] = {"-", TYPES_NUMBER},
            [OP_NOT] = {"!", TYPES_BOOLEAN},
            [OP_ADD] = {"+", TYPES_NUMBER},
            [OP_SUBTRACT] = {"-", TYPES_NUMBER},
            [OP_MULTIPLY] = {"*", TYPES_NUMBER},
            [OP_DIVIDE] = {"/", TYPES_NUMBER},
            [OP_REMAINDER] = {"%", TYPES_INTEGER},
            [OP_EQUAL] = {"==", TYPES_PRIMITIVE},
            [OP_NOT_EQUAL] = {"!=", TYPES_PRIMITIVE},
            [OP_LESS] = {"<", TYPES_NUMBER | TYPES_TEXT},
            [OP_LESS_OR_EQUAL] = {"<=", TYPES_NUMBER | TYPES_TEXT},
            [OP_GREATER] = {">", TYPES_NUMBER | TYPES_TEXT},
            [OP_GREATER_OR_EQUAL] = {">=", TYPES_NUMBER | TYPES_TEXT},
            [OP_AND] = {"&&", TYPES_BOOLEAN},
            [OP_OR] = {"||", TYPES_BOOLEAN},
        },
    .concatenation = {OP_ADD, .either = TYPES_TEXT, .both = TYPES_PRIMITIVE},

    .scalar_passing = PASS_BY_COPY,
    .array_passing = PASS_BY_REFERENCE,
    .may_discard_results = true,
    .pads_array_literals = true,
    .entry =
        {
            .name = "initializeApp",
            .model = "foo empty initializeApp()",
            .results = TYPES_VOID,
        },

    .builtins = (const BuiltinName[]){{0}},
    .foreign_words = foreign_words,
    .print =
        {
            .true_word = "yes",
            .false_word = "no",
            .decimal_mark = '.',
            .decimals = SHORTEST_DECIMALS,
            .array_open = "{",
            .array_separator = ", ",
            .array_close = "}",
        },
};
