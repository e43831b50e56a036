#include "ast/node.h"

const char *node_kind_name(NodeKind kind) {
    static const char *const names[] = {
#define X(kind, name) name,
        NODE_KINDS(X)
#undef X
    };
    return names[kind];
}

uint32_t node_count(const Node *list) {
    uint32_t count = 0;
    for (; list; list = list->next) {
        count++;
    }
    return count;
}

static const Name *name_of(const Node *node) {
    switch (node->kind) {
    case NODE_ROUTINE:
        return node->routine->name;
    case NODE_NAME:
        return node->reference.name;
    case NODE_CALL:
        return node->call.name;
    default:
        return node->variable.name;
    }
}

Span node_name_span(const Node *node) {
    return (Span){node->anchor, MIN(node->anchor + name_of(node)->length, node->span.end)};
}

Node *place_root(Node *node) {
    while (node->kind == NODE_INDEX) {
        node = node->index.array;
    }
    return node->kind == NODE_NAME ? node : NULL;
}
