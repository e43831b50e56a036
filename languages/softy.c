#include "languages/registry.h"

extern const struct FrontEnd softy_front_end;

static const ForeignWord foreign_words[] = {
    {"True", "true", true},
    {"False", "false", true},
    {"verdadeiro", "true", true},
    {"falso", "false", true},
    {"printf", "print", true},
    {"println", "print", false},
    {"puts", "print", false},
    {"write", "print", true},
    {"writeln", "print", false},
    {"readln", "read", false},
    {"scanf", "read", false},
    {"input", "read", true},
    {"len", "length", true},
    {"size", "length", true},
    {"sizeof", "length", false},
    {"escreva", "print", true},
    {"leia", "read", true},
    {"not", "!", true},
    {0},
};

const Language softy_language = {
    .name = "softy",
    .title = "Softy",
    .extensions = (const char *const[]){"sft", NULL},
    .front_end = &softy_front_end,

    .type_names =
        {
            [TYPE_INTEGER] = "int",
            [TYPE_REAL] = "float",
            [TYPE_BOOLEAN] = "bool",
            [TYPE_CHARACTER] = "char",
            [TYPE_STRING] = "string",
        },
    .symbol_kind_names =
        {
            [SYMBOL_VARIABLE] = "var",
            [SYMBOL_CONSTANT] = "const",
            [SYMBOL_PARAMETER] = "param",
            [SYMBOL_FUNCTION] = "fun",
            [SYMBOL_PROCEDURE] = "proc",
        },
    .assignment = "=",
    .integer_bits = 32,
    .real_bits = 64,
    .initial_character = ' ',

    .operators =
        {
            [OP_NEGATE] = {"-", TYPES_NUMBER},
            [OP_NOT] = {"!", TYPES_BOOLEAN},
            [OP_ADD] = {"+", TYPES_NUMBER},
            [OP_SUBTRACT] = {"-", TYPES_NUMBER},
            [OP_MULTIPLY] = {"*", TYPES_NUMBER},
            [OP_DIVIDE] = {"/", TYPES_NUMBER},
            [OP_POWER] = {"^", TYPES_NUMBER},
            [OP_CONCATENATE] = {"::", TYPES_TEXT},
            [OP_EQUAL] = {"==", TYPES_PRIMITIVE},
            [OP_NOT_EQUAL] = {"!=", TYPES_PRIMITIVE},
            [OP_LESS] = {"<", TYPES_NUMBER | TYPES_TEXT},
            [OP_LESS_OR_EQUAL] = {"<=", TYPES_NUMBER | TYPES_TEXT},
            [OP_GREATER] = {">", TYPES_NUMBER | TYPES_TEXT},
            [OP_GREATER_OR_EQUAL] = {">=", TYPES_NUMBER | TYPES_TEXT},
            [OP_AND] = {"&&", TYPES_BOOLEAN},
            [OP_OR] = {"||", TYPES_BOOLEAN},
        },
    .concatenation = {OP_CONCATENATE, .either = TYPES_TEXT, .both = TYPES_TEXT},

    .scalar_passing = PASS_BY_REFERENCE,
    .array_passing = PASS_BY_REFERENCE,
    .may_discard_results = true,
    .entry =
        {
            .name = "main",
            .model = "fun int main()",
            .results = TYPES_INTEGER,
        },

    .builtins = (const BuiltinName[]){{0}},
    .foreign_words = foreign_words,
    .print =
        {
            .true_word = "true",
            .false_word = "false",
            .decimal_mark = '.',
            .decimals = 6,
            .array_open = "",
            .array_separator = ", ",
            .array_close = "",
        },
};
