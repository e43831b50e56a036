// The children of any node, for passes that treat most kinds alike.
#pragma once

#include "ast/node.h"

enum {
    MAX_CHILD_LISTS = 6
};

// In source order. Each entry heads a list, often of one node, and is NULL where a part is absent.
typedef struct {
    Node *lists[MAX_CHILD_LISTS];
    uint32_t count;
    uint32_t current; // the list that FOR_EACH_CHILD is in
} Children;

Children node_children(const Node *node);

// Goes through every child of `node`, in source order. `break` does not leave it.
#define FOR_EACH_CHILD(child, node)                                                                \
    for (Children all = node_children(node); all.current < all.count; all.current++)               \
        FOR_EACH_NODE (child, all.lists[all.current])

// Whether `test` holds for a node of the list, or for one under it.
bool has_node(const Node *list, bool (*test)(const Node *node));
