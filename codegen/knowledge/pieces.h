// What is printed or joined, as a flat list of the values that become text.
#pragma once

#include "ast/unit.h"

typedef struct {
    Node *node;
    int decimals; // if it is a real
} TextPiece;

typedef struct {
    TextPiece *items;
    uint32_t count;
} TextPieces;

static inline bool is_concatenation(const Node *node) {
    return node->kind == NODE_BINARY && node->binary.op == OP_CONCATENATE;
}

// Of a PRINT, or of an expression that makes a string.
TextPieces pieces_of(Arena *arena, const Language *language, Node *node);
