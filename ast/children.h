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
} Children;

Children node_children(const Node *node);

// Whether `test` holds for a node of the list, or for one under it.
bool has_node(const Node *list, bool (*test)(const Node *node));
