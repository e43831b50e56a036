// Operators, by what they do. Their spellings and operand types are in each language's table.
#pragma once

typedef enum {
    OP_NONE,
    OP_NEGATE,
    OP_NOT,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_WHOLE_DIVIDE, // a division that takes integers only
    OP_REMAINDER,
    OP_POWER,
    OP_CONCATENATE,
    OP_EQUAL,
    OP_NOT_EQUAL,
    OP_LESS,
    OP_LESS_OR_EQUAL,
    OP_GREATER,
    OP_GREATER_OR_EQUAL,
    OP_AND,
    OP_OR,
    OPERATOR_COUNT
} Operator;

#define IS_ARITHMETIC(op) ((op) >= OP_ADD && (op) <= OP_POWER)
#define IS_COMPARISON(op) ((op) >= OP_EQUAL && (op) <= OP_GREATER_OR_EQUAL)
