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

const Name *node_declared_name(const Node *node) {
    switch (node->kind) {
    case NODE_ROUTINE:
        return node->routine->name;
    case NODE_PARAMETER:
    case NODE_VARIABLE:
    case NODE_CONSTANT:
        return node->variable.name;
    default:
        return NULL;
    }
}

SymbolKind declared_kind(const Node *declaration) {
    switch (declaration->kind) {
    case NODE_ROUTINE:
        return declaration->routine->result ? SYMBOL_FUNCTION : SYMBOL_PROCEDURE;
    case NODE_CONSTANT:
        return SYMBOL_CONSTANT;
    case NODE_PARAMETER:
        return SYMBOL_PARAMETER;
    default:
        return SYMBOL_VARIABLE;
    }
}

const Name *name_of_node(const Node *node) {
    if (node->kind == NODE_NAME) {
        return node->reference.name;
    }
    return node->kind == NODE_CALL ? node->call.name : node_declared_name(node);
}

Span node_name_span(const Node *node) {
    return (Span){node->anchor, MIN(node->anchor + name_of_node(node)->length, node->span.end)};
}

Node *place_root(Node *node) {
    while (node->kind == NODE_INDEX) {
        node = node->index.array;
    }
    return node->kind == NODE_NAME ? node : NULL;
}

Symbol *root_symbol(Node *node) {
    const Node *root = place_root(node->kind == NODE_REFERENCE ? node->operand : node);
    return root ? root->reference.symbol : NULL;
}

bool starts_unassigned(const Symbol *symbol) {
    return symbol->kind == SYMBOL_VARIABLE && !symbol->declaration->variable.initializer;
}

// The parser makes a routine's nodes one after the other, and the routine's own node last. A walk
// from the top jumps about in that memory, so the processor cannot guess what it will need.
void prefetch_after(const Node *routine) {
    enum {
        CACHE_LINE = 64,
        MOST_PREFETCHED = 16 * 1024
    };
    const uintptr_t size = (uintptr_t)routine->next - (uintptr_t)routine;
    if (size <= MOST_PREFETCHED) {
        for (size_t offset = sizeof(Node); offset < size + 2 * sizeof(Node); offset += CACHE_LINE) {
            __builtin_prefetch((const char *)routine + offset);
        }
    }
}

bool has_open_size(const Node *written_type) {
    FOR_EACH_NODE (size, written_type->written_type.sizes) {
        if (size->kind == NODE_OPEN_SIZE) {
            return true;
        }
    }
    return false;
}
