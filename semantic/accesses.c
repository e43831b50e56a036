#include "semantic/accesses.h"

#include "ast/children.h"

// Evaluates what selects the place, without touching its value.
static void walk_indices(AccessWalker *walker, Node *place) {
    if (place->kind == NODE_INDEX) {
        walk_indices(walker, place->index.array);
        walk_accesses(walker, place->index.position);
    } else if (place->kind != NODE_NAME) {
        walk_accesses(walker, place);
    }
}

static void walk_write(AccessWalker *walker, Node *place, Node *value) {
    walk_indices(walker, place);
    walk_accesses(walker, value);
    Node *root = place_root(place);
    if (root && root->reference.symbol) {
        walker->write(walker, root);
    }
}

void walk_accesses_inside(AccessWalker *walker, Node *node) {
    if (node->kind == NODE_NAME && node->reference.symbol) {
        walker->read(walker, node);
    } else if (node->kind == NODE_ASSIGN) {
        walk_write(walker, node->assign.target, node->assign.value);
    } else if (node->kind == NODE_READ || node->kind == NODE_READ_LINE) {
        FOR_EACH_NODE (place, node->list) {
            walk_write(walker, place, NULL);
        }
    } else if (node->kind == NODE_LENGTH && node->operand->type->kind != TYPE_STRING) {
        walk_indices(walker, node->operand);
    } else {
        FOR_EACH_CHILD (child, node) {
            walk_accesses(walker, child);
        }
    }
}

void walk_accesses(AccessWalker *walker, Node *node) {
    if (node && !walker->intercept(walker, node)) {
        walk_accesses_inside(walker, node);
    }
}
