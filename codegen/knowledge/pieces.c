#include "codegen/knowledge/pieces.h"

// While `items` is NULL, it only counts the pieces.
static void gather(TextPieces *pieces, Node *node, int decimals) {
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
    TextPiece piece = {node, decimals};
    if (node->kind == NODE_FORMAT) {
        piece = (TextPiece){node->format.operand, (int)node->format.decimals};
    } else if (node->kind == NODE_CONVERT && node->type->kind == TYPE_STRING) {
        piece.node = node->operand;
    }
    if (pieces->items) {
        pieces->items[pieces->count] = piece;
    }
    pieces->count++;
}

TextPieces pieces_of(Arena *arena, const Language *language, Node *node) {
    TextPieces pieces = {0};
    gather(&pieces, node, 0);
    pieces = (TextPieces){.items = ARENA_ARRAY(arena, TextPiece, pieces.count)};
    gather(&pieces, node, language->print.decimals);
    return pieces;
}
