// Variables, and the elements, rows and lengths of arrays.
#include "codegen/emitter.h"

Value variable_value(Emitter *e, const Symbol *symbol, const Type *type) {
    Binding *binding = binding_of(e, symbol);
    binding->is_mentioned = true;
    const bool is_indirect = is_pointer(e, symbol);
    return (Value){
        .text = is_indirect ? c_text(e, "*%s", binding->name) : binding->name,
        .type = type,
        .bounds = variable_bounds(e, symbol),
        .lengths = binding->lengths,
        .reads = places_of(e->effects, symbol),
        .owner = binding->owner,
        .precedence = is_indirect ? PRECEDENCE_UNARY : PRECEDENCE_PRIMARY,
    };
}

Value emit_name(Emitter *e, const Node *node) {
    const Symbol *symbol = node->reference.symbol;
    Binding *binding = binding_of(e, symbol);
    if (node->reference.needs_assignment_check && !binding->is_known_assigned) {
        emit_line(e, "rt_check_assigned(%s, \"%s\", %s);", binding->assigned_flag,
                  symbol->name->text, c_position(e, node->anchor));
        assume(e, &binding->is_known_assigned);
    }
    return variable_value(e, symbol, node->type);
}

Value array_length(Emitter *e, Value array, uint32_t dimension) {
    const Type *type = array.type;
    for (uint32_t i = 0; i < dimension; i++) {
        type = type->element;
    }
    if (type->length != LENGTH_UNKNOWN) {
        return integer_value(e, type->length);
    }
    Value length =
        atom(e, simple_type(TYPE_INTEGER), c_text(e, "%s.length[%u]", array.text, dimension));
    // That of a global is zero until its declaration is reached.
    length.bounds.low = e->effects->has_late_globals ? 0 : 1;
    if (array.lengths) {
        length.bounds = array.lengths[dimension];
    }
    return length;
}

Bounds index_bounds(const Emitter *e, Value length) {
    return bounds_narrow(between(0, integer_limits(e).high), OP_LESS, length.bounds);
}

// `count` elements or rows of the dimension before `dimension`, in single elements.
static Value in_elements(Emitter *e, Value count, Value array, uint32_t dimension) {
    for (; dimension < type_rank(array.type); dimension++) {
        count = plain_operation(e, OP_MULTIPLY, count, array_length(e, array, dimension));
    }
    return count;
}

Value element_count(Emitter *e, Value array) {
    return in_elements(e, array_length(e, array, 0), array, 1);
}

static Value emit_index(Emitter *e, Node *position, Value length) {
    const Value index = emit_value(e, position);
    const bool is_below_length = is_surely_less(index.bounds, length.bounds);
    if (e->options.omits_checks || (is_below_length && index.bounds.low >= 0)) {
        return index;
    }
    const char *check = is_below_length ? "rt_natural_index" : "rt_index";
    Value result = checked_pair(e, check, index, length, position->span.start);
    result.bounds = index_bounds(e, length);
    return result;
}

Place locate(Emitter *e, Node *node) {
    if (node->kind != NODE_INDEX) {
        return (Place){.whole = emit_value(e, node), .type = node->type};
    }
    Place place = locate(e, node->index.array);
    const Value length = array_length(e, place.whole, place.index_count);
    if (place.index_count == 0) {
        place.offset = emit_index(e, node->index.position, length);
    } else {
        Operand pair[2];
        pair[0] = operand(e, place.offset, node);
        pair[1] = operand(e, emit_index(e, node->index.position, length), node);
        sequence(e, pair, 2);
        const Value row = plain_operation(e, OP_MULTIPLY, pair[0].value, length);
        place.offset = plain_operation(e, OP_ADD, row, pair[1].value);
    }
    place.index_count++;
    place.type = node->type;
    return place;
}

// A row is an array that borrows its elements from the whole.
static Value row_value(Emitter *e, Place place) {
    const Value start = in_elements(e, place.offset, place.whole, place.index_count);
    Shape shape = shape_of(e, place.whole);
    shape.lengths += place.index_count;
    shape.rank -= place.index_count;
    const char *items = c_text(e, "%s.items + %s", place.whole.text, start.text);
    Value row = atom(e, place.type, array_initializer(e, items, shape));
    row.reads = place.whole.reads;
    row.lengths = place.whole.lengths ? place.whole.lengths + place.index_count : NULL;
    return spill(e, row);
}

Value place_value(Emitter *e, Place place) {
    if (place.index_count == 0) {
        return place.whole;
    }
    if (place.type->kind == TYPE_ARRAY) {
        return row_value(e, place);
    }
    const char *element = c_text(e, "%s.items[%s]", place.whole.text, place.offset.text);
    return derive(e, place.type, PRECEDENCE_PRIMARY, element, &place.offset, &place.whole);
}

Place settle_place(Emitter *e, Place place) {
    if (place.index_count > 0) {
        place.offset = settle(e, place.offset);
    }
    return place;
}

Value element_at(Emitter *e, Value array, Value index) {
    return place_value(e, (Place){array, 1, index, array.type->element});
}

Value emit_length(Emitter *e, Node *node) {
    const Value measured = emit_value(e, node->operand);
    if (measured.type->kind == TYPE_ARRAY) {
        return array_length(e, measured, 0);
    }
    const char *count = c_text(e, "rt_count_characters(%s)", measured.text);
    Value length = derive(e, node->type, PRECEDENCE_PRIMARY, count, &measured, NULL);
    length.bounds.low = 0;
    return length;
}
