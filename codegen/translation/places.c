// Variables, and the elements, rows and lengths of arrays.
#include "codegen/translation/emitter.h"

CExpr emit_name(Emitter *e, const Node *node) {
    const Symbol *symbol = node->reference.symbol;
    Binding *binding = binding_of(e->b, symbol);
    if (node->reference.needs_assignment_check && !binding->is_known_assigned) {
        emit_line(e->c, "rt_check_assigned(%s, \"%s\", %s);", binding->assigned_flag,
                  symbol->name->text, c_position(e->c, node->anchor));
        assume(e->b, &binding->is_known_assigned);
    }
    return variable_value(e->b, symbol);
}

Lvalue locate(Emitter *e, Node *node) {
    if (node->kind != NODE_INDEX) {
        return (Lvalue){.whole = emit_value(e, node), .type = node->type};
    }
    Lvalue place = locate(e, node->index.array);
    const CExpr length = array_length(e->b, place.whole, place.index_count);
    Node *position = node->index.position;
    Operand pair[2];
    pair[0] = operand(e->b, place.offset, node);
    pair[1] = operand(
        e->b, checked_index(e->b, emit_value(e, position), length, position->span.start), node);
    if (place.index_count == 0) {
        place.offset = pair[1].value;
    } else {
        sequence(e->b, pair, 2);
        const CExpr row = plain_operation(e->b, OP_MULTIPLY, pair[0].value, length);
        place.offset = plain_operation(e->b, OP_ADD, row, pair[1].value);
    }
    place.index_count++;
    place.type = node->type;
    return place;
}

CExpr emit_length(Emitter *e, Node *node) {
    const CExpr measured = emit_value(e, node->operand);
    if (measured.type->kind == TYPE_ARRAY) {
        return array_length(e->b, measured, 0);
    }
    const char *count = c_text(e->c, "rt_count_characters(%s)", measured.text);
    CExpr length = derive(e->b, node->type, PRECEDENCE_PRIMARY, count, &measured, NULL);
    length.bounds.low = 0;
    return length;
}
