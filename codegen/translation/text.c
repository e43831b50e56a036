// Printing and joining. Both take a chain of concatenations apart, so that the strings in
// between are never made.
#include "codegen/knowledge/pieces.h"
#include "codegen/translation/emitter.h"

// The pieces of a node, and their values.
typedef struct {
    Operand *operands;
    const TextPiece *pieces;
    uint32_t count;
} Chain;

// All the pieces are evaluated before the first is used.
static Chain emit_chain(Emitter *e, Node *node) {
    const TextPieces pieces = pieces_of(&e->c->arena, e->language, node);
    Operand *operands = ARENA_ARRAY(&e->c->arena, Operand, pieces.count);
    for (uint32_t i = 0; i < pieces.count; i++) {
        operands[i] = operand(e->b, emit_value(e, pieces.items[i].node), pieces.items[i].node);
    }
    sequence(e->b, operands, pieces.count);
    for (uint32_t i = 1; i < pieces.count; i++) {
        if (operands[i].value.has_effect) {
            operands[i].value = to_temp(e->b, operands[i].value);
        }
    }
    return (Chain){operands, pieces.items, pieces.count};
}

// The C that turns a value into text. The next such conversion may overwrite that text.
static const char *as_text(Emitter *e, CExpr value, int decimals) {
    if (value.type->kind == TYPE_STRING) {
        return value.text;
    }
    if (value.type->kind == TYPE_REAL && decimals != SHORTEST_DECIMALS) {
        return c_text(e->c, "rt_fixed_text(%s, %u)", value.text, (unsigned)decimals);
    }
    return c_text(e->c, "rt_%s_text(%s)", runtime_type_name(value.type->kind), value.text);
}

static void print_word(Emitter *e, const char *word) {
    emit_line(e->c, "rt_print(%s);", string_value(e->b, word).text);
}

static void print_value(Emitter *e, CExpr value, int decimals) {
    if (value.type->kind != TYPE_ARRAY) {
        emit_line(e->c, "rt_print(%s);", as_text(e, value, decimals));
        return;
    }
    const PrintRule *rule = &e->language->print;
    print_word(e, rule->array_open);
    const CExpr index = begin_index_loop(e->b, NULL, array_length(e->b, value, 0));
    begin_if(e->b,
             (Condition){.value = comparison(e->b, OP_GREATER, index, integer_value(e->b, 0))});
    print_word(e, rule->array_separator);
    end_block(e->b);
    print_value(e, element_at(e->b, value, index), decimals);
    end_index_loop(e->b, index);
    print_word(e, rule->array_close);
}

void emit_print(Emitter *e, Node *node) {
    const Chain chain = emit_chain(e, node);
    for (uint32_t i = 0; i < chain.count; i++) {
        print_value(e, chain.operands[i].value, chain.pieces[i].decimals);
    }
}

// Appends all but the first.
static void append_pieces(Emitter *e, CExpr string, Chain chain, const Node *node) {
    for (uint32_t i = 1; i < chain.count; i++) {
        const CExpr piece = chain.operands[i].value;
        const bool is_character = piece.type->kind == TYPE_CHARACTER;
        emit_line(e->c, "%s = %s(%s, %s, %s);", string.text,
                  is_character ? "rt_append_char" : "rt_append", string.text,
                  is_character ? piece.text : as_text(e, piece, chain.pieces[i].decimals),
                  c_position(e->c, node->anchor));
    }
}

static CExpr join(Emitter *e, Chain chain, const Node *node) {
    const CExpr first = chain.operands[0].value;
    const char *start =
        first.type->kind == TYPE_STRING
            ? take(e->b, first, node->anchor).text
            : c_text(e->c, "rt_keep(%s, %s)", as_text(e, first, chain.pieces[0].decimals),
                     c_position(e->c, node->anchor));
    const CExpr string = own(e->b, to_temp(e->b, atom(e->b, node->type, start)), true);
    append_pieces(e, string, chain, node);
    return string;
}

CExpr emit_text(Emitter *e, Node *node) {
    return join(e, emit_chain(e, node), node);
}

bool emit_append(Emitter *e, CExpr target, const Symbol *variable, Node *value) {
    const Node *first = value;
    while (is_concatenation(first)) {
        first = first->binary.left;
    }
    if (first == value || !is_name_of(first, variable)) {
        return false;
    }
    const Chain chain = emit_chain(e, value);
    if (!chain.operands[0].value.reads) { // it had to be copied: a later piece changes it
        store(e->b, target, join(e, chain, value));
        return true;
    }
    for (uint32_t i = 1; i < chain.count; i++) {
        CExpr *piece = &chain.operands[i].value;
        if (piece->reads & target.reads) {
            *piece = holds_memory(piece->type) ? snapshot(e->b, *piece, 0) : to_temp(e->b, *piece);
        }
    }
    append_pieces(e, target, chain, value);
    return true;
}
