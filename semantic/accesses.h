// The reads and writes of variables in a checked tree, in the order they happen.
#pragma once

#include "ast/node.h"

typedef struct AccessWalker AccessWalker;

// An analysis puts this first in its own struct, and casts back in the callbacks.
struct AccessWalker {
    // Both get the NAME. Measuring an array is no read; writing an element is a write.
    void (*read)(AccessWalker *walker, Node *name);
    void (*write)(AccessWalker *walker, Node *name);
    // Sees each node first. Returns true if it has walked the node itself.
    bool (*intercept)(AccessWalker *walker, Node *node);
};

// `node` may be NULL.
void walk_accesses(AccessWalker *walker, Node *node);
// The same, without offering `node` to `intercept`.
void walk_accesses_inside(AccessWalker *walker, Node *node);
