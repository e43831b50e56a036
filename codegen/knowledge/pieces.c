#include "codegen/knowledge/pieces.h"

// With no room for them yet, it only counts them.
static void gather(Pieces *pieces, Node *node, int decimals) {
    if (node->kind == NODE_PRINT) {
        FOR_EACH_NODE (value, node->list) {
            gather(pieces, value, decimals);
        }
        return;
    }
    if (is_concatenation(node)) {
        gather(pieces, node->binary.left, decimals);
        gather(pieces, node->binary.right, decimals);
        return;
    }
    Piece piece = {node, decimals};
    if (node->kind == NODE_FORMAT) {
        piece = (Piece){node->format.operand, (int)node->format.decimals};
    } else if (node->kind == NODE_CONVERT && node->type->kind == TYPE_STRING) {
        piece.node = node->operand;
    }
    if (pieces->items) {
        pieces->items[pieces->count] = piece;
    }
    pieces->count++;
}

Pieces pieces_of(Arena *arena, const Language *language, Node *node) {
    Pieces pieces = {0};
    gather(&pieces, node, 0);
    pieces = (Pieces){.items = ARENA_ARRAY(arena, Piece, pieces.count)};
    gather(&pieces, node, language->print.decimals);
    return pieces;
}
