// Assignment. An array is built in place unless its new value reads its old one.
#include "ast/children.h"
#include "codegen/emitter.h"

void store(Emitter *e, Value target, Value value) {
    if (target.type->kind == TYPE_STRING) {
        emit_line(e, "rt_assign(%s, %s);", address_of(e, target), take(e, value, 0).text);
    } else {
        // Compilers take `x = x` for a slip, but not `x = +x`.
        emit_line(e, "%s = %s%s;", target.text, g_str_equal(target.text, value.text) ? "+" : "",
                  value.text);
    }
}

const char *address_of(Emitter *e, Value place) {
    return place.text[0] == '*' ? place.text + 1 : c_text(e, "&%s", place.text);
}

void note_assigned(Emitter *e, const Symbol *variable) {
    Binding *binding = binding_of(e, variable);
    if (variable->tracks_assignment && !binding->is_known_assigned) {
        emit_line(e, "%s = true;", binding->assigned_flag);
        assume(e, &binding->is_known_assigned);
    }
}

// An array about to be overwritten by comprehensions, and the indices of those entered so far.
typedef struct {
    const Effects *effects;
    const Symbol *array;
    const Symbol *indices[MAX_DIMENSIONS];
    uint32_t index_count;
    bool is_whole; // not just a row of `array`
} Overwrite;

// True for `v[i]` in `v << [i | ...]`: that element is read before it is written.
static bool is_current_element(const Overwrite *overwrite, const Node *node) {
    if (!overwrite->is_whole || node->type->kind == TYPE_ARRAY) {
        return false;
    }
    uint32_t count = overwrite->index_count;
    for (; node->kind == NODE_INDEX && count > 0; node = node->index.array) {
        if (!is_name_of(node->index.position, overwrite->indices[--count])) {
            return false;
        }
    }
    return count == 0 && is_name_of(node, overwrite->array);
}

static bool may_read_old_value(const Overwrite *overwrite, const Node *node) {
    const Places places = effects_on(overwrite->effects, overwrite->array)->place;
    if (node->kind == NODE_NAME) {
        return node->reference.symbol == overwrite->array || node->reference.symbol->is_reference;
    }
    if ((node->kind == NODE_LENGTH && node->operand->kind == NODE_NAME) ||
        (node->kind == NODE_INDEX && is_current_element(overwrite, node))) {
        return false;
    }
    if (node->kind == NODE_CALL &&
        (effects_of(overwrite->effects, node->call.symbol)->reads & places)) {
        return true;
    }
    const Children children = node_children(node);
    for (uint32_t i = 0; i < children.count; i++) {
        FOR_EACH_NODE (child, children.lists[i]) {
            if (may_read_old_value(overwrite, child)) {
                return true;
            }
        }
    }
    return false;
}

static bool can_fill_in_place(const Emitter *e, Place target, const Symbol *root,
                              const Node *node) {
    Overwrite overwrite = {e->effects, root, .is_whole = target.index_count == 0};
    for (; node->kind == NODE_COMPREHENSION; node = node->comprehension.element) {
        overwrite.indices[overwrite.index_count++] = node->comprehension.index->variable.symbol;
    }
    return fills_whole(e) && !root->is_reference && !may_read_old_value(&overwrite, node);
}

void assign_array(Emitter *e, Place place, const Symbol *root, Node *node) {
    const Value target = place_value(e, place);
    Value source;
    if (!needs_target(node)) {
        source = emit_value(e, node);
        check_shape(e, shape_of(e, source), shape_of(e, target), node->span.start);
    } else if (can_fill_in_place(e, place, root, node)) {
        fill(e, target, node);
        return;
    } else {
        source = emit_filled(e, target.type, shape_of(e, target), node);
    }
    // Nothing can be borrowing a local while its own routine runs, so it may change its memory.
    if (target.owner && can_move(source)) {
        release(e, target);
        emit_line(e, "%s.items = %s.items;", target.text, take(e, source, 0).text);
    } else {
        copy_elements(e, target, source);
    }
}

static bool starts_with_held(const Node *node) {
    while (node->kind == NODE_BINARY || node->kind == NODE_CONVERT) {
        node = node->kind == NODE_BINARY ? node->binary.left : node->operand;
    }
    return node->kind == NODE_HELD;
}

static void assign_element(Emitter *e, Place place, Node *node) {
    if (starts_with_held(node)) {
        place = settle_place(e, place);
        e->held = place_value(e, place);
    }
    const Value value = emit_after(e, &place.offset, node);
    store(e, place_value(e, place), value);
}

Value emit_assignment(Emitter *e, Node *node, bool is_operand) {
    const Symbol *root = place_root(node->assign.target)->reference.symbol;
    Place place = locate(e, node->assign.target);
    if (is_operand) {
        place = settle_place(e, place);
    }
    if (place.type->kind == TYPE_ARRAY) {
        assign_array(e, place, root, node->assign.value);
    } else if (place.index_count > 0) {
        assign_element(e, place, node->assign.value);
    } else if (!emit_append(e, place.whole, root, node->assign.value)) {
        const Value value = emit_value(e, node->assign.value);
        store(e, place.whole, value);
        note_change(e, root, assignment_change(node));
        learn(e, root, value.bounds);
        place.whole.bounds = value.bounds;
    }
    note_assigned(e, root);
    note_writes(e, places_of(e->effects, root));
    return is_operand ? place_value(e, place) : place.whole;
}
