// The tree that SableCC's parser builds for a program.
#pragma once

#include "sable/parser/tables.h"

// A tree is as tall as a left-recursive list is long, so walk it with `parent`, not by recursion.
typedef struct TreeNode TreeNode;
struct TreeNode {
    const TokenDefinition *token;   // one of these two is NULL
    const Alternative *alternative; // abstract
    const Element *element;         // the one that it fills in its parent's alternative
    Span span;                      // a token's text, or that of the alternative that made the node
    Span definition;                // in the grammar: the token, or the `New` that made the node
    TreeNode *parent;
    TreeNode *first_child; // lists are flattened, and absent elements are left out
    TreeNode *next_sibling;
};

static inline const char *tree_class_name(const TreeNode *node) {
    return node->token ? node->token->class_name : node->alternative->class_name;
}

// `steps` are the ParseSteps of an accepted program, and the grammar's transformations must be
// sound. The nodes live in `arena`. NULL if the start production gives no node.
TreeNode *tree_build(Arena *arena, const ParserTables *tables, const GArray *steps);
