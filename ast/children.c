#include "ast/children.h"

#define CHILDREN(...) ((Children){{__VA_ARGS__}, G_N_ELEMENTS(((Node *[]){__VA_ARGS__})), 0})

Children node_children(const Node *node) {
    switch (node->kind) {
    case NODE_PROGRAM:
    case NODE_BLOCK:
    case NODE_PRINT:
    case NODE_PRINT_FORMAT:
    case NODE_READ:
    case NODE_READ_LINE:
    case NODE_ARRAY:
        return CHILDREN(node->list);
    case NODE_RETURN:
    case NODE_LENGTH:
    case NODE_CONVERT:
    case NODE_REFERENCE:
        return CHILDREN(node->operand);
    case NODE_ROUTINE:
        return CHILDREN(node->routine->result, node->routine->parameters, node->routine->body);
    case NODE_PARAMETER:
    case NODE_VARIABLE:
    case NODE_CONSTANT:
        return CHILDREN(node->variable.written_type, node->variable.initializer);
    case NODE_TYPE:
        return CHILDREN(node->written_type.sizes);
    case NODE_ASSIGN:
        return CHILDREN(node->assign.target, node->assign.value);
    case NODE_IF:
    case NODE_CONDITIONAL:
        return CHILDREN(node->choice.condition, node->choice.then, node->choice.otherwise);
    case NODE_SWITCH:
        return CHILDREN(node->selection.subject, node->selection.arms);
    case NODE_CASE:
    case NODE_WHILE:
        return CHILDREN(node->guarded.condition, node->guarded.body);
    case NODE_FOR:
        return CHILDREN(node->stepped.start, node->stepped.condition, node->stepped.update,
                        node->stepped.body);
    case NODE_COUNT:
        return CHILDREN(node->counted->declaration, node->counted->counter, node->counted->start,
                        node->counted->limit, node->counted->step, node->counted->body);
    case NODE_INDEX:
        return CHILDREN(node->index.array, node->index.position);
    case NODE_CALL:
        return CHILDREN(node->call.arguments);
    case NODE_UNARY:
        return CHILDREN(node->unary.operand);
    case NODE_BINARY:
        return CHILDREN(node->binary.left, node->binary.right);
    case NODE_LET:
        return CHILDREN(node->let.constants, node->let.value);
    case NODE_COMPREHENSION:
        return CHILDREN(node->comprehension.index, node->comprehension.element);
    case NODE_CAST:
    case NODE_TYPED_PLACE:
        return CHILDREN(node->cast.operand);
    case NODE_FORMAT:
        return CHILDREN(node->format.operand);
    case NODE_OPEN_SIZE:
    case NODE_INTEGER:
    case NODE_REAL:
    case NODE_BOOLEAN:
    case NODE_CHARACTER:
    case NODE_STRING:
    case NODE_NAME:
    case NODE_INPUT:
    case NODE_HELD:
    case NODE_ERROR:
        break;
    }
    return (Children){0};
}

bool has_node(const Node *list, bool (*test)(const Node *node)) {
    for (const Node *node = list; node; node = node->next) {
        const Children children = node_children(node);
        bool has = test(node);
        for (uint32_t i = 0; i < children.count && !has; i++) {
            has = has_node(children.lists[i], test);
        }
        if (has) {
            return true;
        }
    }
    return false;
}
