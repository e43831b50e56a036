// What is printed or joined, as a flat list of the values that become text.
#pragma once

#include "ast/unit.h"

typedef struct {
    Node *node;
    int decimals; // where it is a real
} Piece;

typedef struct {
    Piece *items;
    uint32_t count;
} Pieces;

static inline bool is_concatenation(const Node *node) {
    return node->kind == NODE_BINARY && node->binary.op == OP_CONCATENATE;
}

// Of a PRINT, or of an expression that makes a string.
Pieces pieces_of(Arena *arena, const Language *language, Node *node);
