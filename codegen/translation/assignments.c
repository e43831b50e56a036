// Assignment. An array is built in place unless its new value reads its old one.
#include "codegen/translation/emitter.h"

void assign_array(Emitter *e, Lvalue place, const Symbol *root, Node *node) {
    const CExpr target = place_value(e->b, place);
    CExpr source;
    if (!needs_target(node)) {
        source = emit_shaped(e, node, shape_of(e->b, target));
    } else if (can_fill_in_place(e->effects, root, place.index_count == 0, node) &&
               fills_whole(e->b)) {
        fill(e, target, node);
        return;
    } else {
        source = emit_filled(e, target.type, shape_of(e->b, target), node);
    }
    // Between statements nothing borrows a local that is assigned, so it can take the new memory.
    if (target.owner && can_move(source)) {
        release(e->b, target);
        emit_line(e->c, "%s.items = %s.items;", target.text, take(e->b, source, 0).text);
    } else {
        copy_elements(e->b, target, source);
    }
}

static void assign_element(Emitter *e, Lvalue place, Node *node) {
    if (starts_with_held(node)) {
        place = evaluate_indices(e->b, place);
        e->held = place_value(e->b, place);
    }
    const CExpr value = emit_after(e, &place.offset, node);
    store(e->b, place_value(e->b, place), value);
}

CExpr emit_assignment(Emitter *e, Node *node, bool is_operand) {
    const Symbol *root = root_symbol(node->assign.target);
    Lvalue place = locate(e, node->assign.target);
    if (is_operand) {
        place = evaluate_indices(e->b, place);
    }
    if (place.type->kind == TYPE_ARRAY) {
        assign_array(e, place, root, node->assign.value);
    } else if (place.index_count > 0) {
        assign_element(e, place, node->assign.value);
    } else if (!emit_append(e, place.whole, root, node->assign.value)) {
        const CExpr value = emit_value(e, node->assign.value);
        store(e->b, place.whole, value);
        note_change(e->facts, root, assignment_change(node));
        learn(e->facts, root, value.bounds);
        place.whole.bounds = value.bounds;
    }
    note_assigned(e->b, root);
    note_writes(e->b, aliases_of(e->effects, root));
    return is_operand ? place_value(e->b, place) : place.whole;
}
