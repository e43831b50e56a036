// Printing and joining. Both take a chain of concatenations apart, so that the strings in
// between are never made.
#include "codegen/translation/emitter.h"

// Values that are about to become text.
typedef struct {
    Operand *operands;
    int *decimals; // of each, where it is a real
    uint32_t count;
} Pieces;

static bool is_concatenation(const Node *node) {
    return node->kind == NODE_BINARY && node->binary.op == OP_CONCATENATE;
}

static uint32_t count_pieces(const Node *node) {
    return is_concatenation(node)
               ? count_pieces(node->binary.left) + count_pieces(node->binary.right)
               : 1;
}

static Pieces new_pieces(Emitter *e, uint32_t capacity) {
    return (Pieces){
        .operands = ARENA_ARRAY(&e->c->arena, Operand, capacity),
        .decimals = ARENA_ARRAY(&e->c->arena, int, capacity),
    };
}

static void emit_pieces(Emitter *e, Pieces *pieces, Node *node) {
    if (is_concatenation(node)) {
        emit_pieces(e, pieces, node->binary.left);
        emit_pieces(e, pieces, node->binary.right);
        return;
    }
    int decimals = e->language->print.decimals;
    if (node->kind == NODE_FORMAT) {
        decimals = (int)node->format.decimals;
        node = node->format.operand;
    } else if (node->kind == NODE_CONVERT && node->type->kind == TYPE_STRING) {
        node = node->operand;
    }
    pieces->decimals[pieces->count] = decimals;
    pieces->operands[pieces->count++] = operand(e->b, emit_value(e, node), node);
}

// All the pieces are evaluated before the first is used.
static void sequence_pieces(Emitter *e, const Pieces *pieces) {
    sequence(e->b, pieces->operands, pieces->count);
    for (uint32_t i = 1; i < pieces->count; i++) {
        if (pieces->operands[i].value.acts) {
            pieces->operands[i].value = spill(e->b, pieces->operands[i].value);
        }
    }
}

// The string lasts until the next one is made.
static const char *as_text(Emitter *e, Value value, int decimals) {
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

static void print_value(Emitter *e, Value value, int decimals) {
    if (value.type->kind != TYPE_ARRAY) {
        emit_line(e->c, "rt_print(%s);", as_text(e, value, decimals));
        return;
    }
    const PrintRule *rule = &e->language->print;
    print_word(e, rule->array_open);
    const Value index = begin_index_loop(e->b, NULL, array_length(e->b, value, 0));
    begin_if(e->b,
             (Condition){.value = comparison(e->b, OP_GREATER, index, integer_value(e->b, 0))});
    print_word(e, rule->array_separator);
    end_block(e->b);
    print_value(e, element_at(e->b, value, index), decimals);
    end_index_loop(e->b, index);
    print_word(e, rule->array_close);
}

void emit_print(Emitter *e, Node *node) {
    uint32_t count = 0;
    FOR_EACH_NODE (value, node->list) {
        count += count_pieces(value);
    }
    Pieces pieces = new_pieces(e, count);
    FOR_EACH_NODE (value, node->list) {
        emit_pieces(e, &pieces, value);
    }
    sequence_pieces(e, &pieces);
    for (uint32_t i = 0; i < count; i++) {
        print_value(e, pieces.operands[i].value, pieces.decimals[i]);
    }
}

static Pieces emit_chain(Emitter *e, Node *node) {
    Pieces pieces = new_pieces(e, count_pieces(node));
    emit_pieces(e, &pieces, node);
    sequence_pieces(e, &pieces);
    return pieces;
}

// Appends all but the first.
static void append_pieces(Emitter *e, Value string, Pieces pieces, const Node *node) {
    for (uint32_t i = 1; i < pieces.count; i++) {
        emit_line(e->c, "%s = rt_append(%s, %s, %s);", string.text, string.text,
                  as_text(e, pieces.operands[i].value, pieces.decimals[i]),
                  c_position(e->c, node->anchor));
    }
}

static Value join(Emitter *e, Pieces pieces, const Node *node) {
    const Value first = pieces.operands[0].value;
    const char *start = first.type->kind == TYPE_STRING
                            ? take(e->b, first, node->anchor).text
                            : c_text(e->c, "rt_keep(%s, %s)", as_text(e, first, pieces.decimals[0]),
                                     c_position(e->c, node->anchor));
    const Value string = own(e->b, spill(e->b, atom(e->b, node->type, start)), true);
    append_pieces(e, string, pieces, node);
    return string;
}

Value emit_text(Emitter *e, Node *node) {
    return join(e, emit_chain(e, node), node);
}

bool emit_append(Emitter *e, Value target, const Symbol *variable, Node *value) {
    const Node *first = value;
    while (is_concatenation(first)) {
        first = first->binary.left;
    }
    if (first == value || !is_name_of(first, variable)) {
        return false;
    }
    const Pieces pieces = emit_chain(e, value);
    if (!pieces.operands[0].value.reads) { // it had to be copied: a later piece changes it
        store(e->b, target, join(e, pieces, value));
        return true;
    }
    for (uint32_t i = 1; i < pieces.count; i++) {
        Value *piece = &pieces.operands[i].value;
        if (piece->reads & target.reads) {
            *piece = holds_memory(piece->type) ? snapshot(e->b, *piece, 0) : spill(e->b, *piece);
        }
    }
    append_pieces(e, target, pieces, value);
    return true;
}
