#include "semantic/fold.h"

// False where the program would stop with a runtime error.
static bool fold_operator(Operator op, int64_t left, int64_t right, int64_t *value) {
    switch (op) {
    case OP_ADD:
        return !__builtin_add_overflow(left, right, value);
    case OP_SUBTRACT:
        return !__builtin_sub_overflow(left, right, value);
    case OP_MULTIPLY:
        return !__builtin_mul_overflow(left, right, value);
    case OP_DIVIDE:
    case OP_WHOLE_DIVIDE:
    case OP_REMAINDER:
        if (right == 0 || (left == INT64_MIN && right == -1)) {
            return false;
        }
        *value = op == OP_REMAINDER ? left % right : left / right;
        return true;
    default:
        return false;
    }
}

static bool fold_unbounded(const Language *language, const Node *node, int64_t *value) {
    int64_t left = 0;
    int64_t right = 0;
    switch (node->kind) {
    case NODE_INTEGER:
        *value = node->integer.value;
        return true;
    case NODE_NAME:
        *value = node->reference.symbol->value;
        return node->reference.symbol->has_value;
    case NODE_LENGTH:
        *value = node->operand->type->length;
        return node->operand->kind == NODE_NAME && *value != LENGTH_UNKNOWN;
    case NODE_UNARY:
        return fold_integer(language, node->unary.operand, &right) &&
               fold_operator(OP_SUBTRACT, 0, right, value);
    case NODE_BINARY:
        // The right side first: in a long chain it is the short one.
        return fold_integer(language, node->binary.right, &right) &&
               fold_integer(language, node->binary.left, &left) &&
               fold_operator(node->binary.op, left, right, value);
    default:
        return false;
    }
}

bool fold_integer(const Language *language, const Node *node, int64_t *value) {
    const int64_t largest = largest_integer(language);
    return node->type->kind == TYPE_INTEGER && fold_unbounded(language, node, value) &&
           *value <= largest && *value >= -largest - 1;
}
