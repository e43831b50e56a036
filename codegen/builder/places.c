// The elements, rows and lengths of arrays.
#include "codegen/builder/builder.h"

CExpr array_length(Builder *b, CExpr array, uint32_t dimension) {
    const Type *type = array.type;
    for (uint32_t i = 0; i < dimension; i++) {
        type = type->element;
    }
    if (type->length != LENGTH_UNKNOWN) {
        return integer_value(b, type->length);
    }
    CExpr length =
        atom(b, simple_type(TYPE_INTEGER), c_text(b->c, "%s.length[%u]", array.text, dimension));
    length.bounds =
        bounds_of_length(b->facts, type, array.lengths ? &array.lengths[dimension] : NULL);
    return length;
}

Bounds index_bounds(const Builder *b, CExpr length) {
    return bounds_narrow(between(0, b->facts->limits.high), OP_LESS, length.bounds);
}

// Turns a count of rows into a count of elements: multiplies it by the lengths from `dimension` on.
static CExpr in_elements(Builder *b, CExpr count, CExpr array, uint32_t dimension) {
    for (; dimension < type_rank(array.type); dimension++) {
        count = plain_operation(b, OP_MULTIPLY, count, array_length(b, array, dimension));
    }
    return count;
}

CExpr element_count(Builder *b, CExpr array) {
    return in_elements(b, array_length(b, array, 0), array, 1);
}

Shape new_shape(Builder *b, uint32_t rank) {
    return (Shape){ARENA_ARRAY(&b->c->arena, CExpr, rank), rank};
}

Shape shape_of(Builder *b, CExpr array) {
    const Shape shape = new_shape(b, type_rank(array.type));
    for (uint32_t i = 0; i < shape.rank; i++) {
        shape.lengths[i] = array_length(b, array, i);
    }
    return shape;
}

const Bounds *length_bounds(Builder *b, Shape shape) {
    // The lengths of a global are needed after the current C function is finished.
    Bounds *lengths = ARENA_ARRAY(b->unit_arena, Bounds, shape.rank);
    for (uint32_t i = 0; i < shape.rank; i++) {
        const Bounds bounds = shape.lengths[i].bounds;
        lengths[i] = bounds.is_exact ? bounds : as_new_base(b->facts, bounds);
    }
    return lengths;
}

const char *array_initializer(Builder *b, const char *items, Shape shape) {
    const char *lengths = shape.lengths[0].text;
    for (uint32_t i = 1; i < shape.rank; i++) {
        lengths = c_text(b->c, "%s, %s", lengths, shape.lengths[i].text);
    }
    return c_text(b->c, "{%s, {%s}}", items, lengths);
}

CExpr checked_index(Builder *b, CExpr index, CExpr length, uint32_t offset) {
    const bool is_below_length = is_surely_less(index.bounds, length.bounds);
    const bool is_natural = index.bounds.low >= 0;
    if (b->omits_checks || (is_below_length && is_natural)) {
        return index;
    }
    const char *check = is_natural ? "rt_index_below" : "rt_index";
    check = is_below_length ? "rt_natural_index" : check;
    CExpr result = checked_pair(b, check, index, length, offset);
    result.bounds = index_bounds(b, length);
    return result;
}

// A row is an array that borrows its elements from the whole.
static CExpr row_value(Builder *b, Lvalue place) {
    const CExpr start = in_elements(b, place.offset, place.whole, place.index_count);
    Shape shape = shape_of(b, place.whole);
    shape.lengths += place.index_count;
    shape.rank -= place.index_count;
    const char *items = c_text(b->c, "%s.items + %s", place.whole.text, start.text);
    CExpr row = atom(b, place.type, array_initializer(b, items, shape));
    row.reads = place.whole.reads;
    row.lengths = place.whole.lengths ? place.whole.lengths + place.index_count : NULL;
    return to_temp(b, row);
}

CExpr place_value(Builder *b, Lvalue place) {
    if (place.index_count == 0) {
        return place.whole;
    }
    if (place.type->kind == TYPE_ARRAY) {
        return row_value(b, place);
    }
    const char *element = c_text(b->c, "%s.items[%s]", place.whole.text, place.offset.text);
    return derive(b, place.type, PRECEDENCE_PRIMARY, element, &place.offset, &place.whole);
}

Lvalue evaluate_indices(Builder *b, Lvalue place) {
    if (place.index_count > 0) {
        place.offset = make_stable(b, place.offset);
    }
    return place;
}

CExpr element_at(Builder *b, CExpr array, CExpr index) {
    return place_value(b, (Lvalue){array, 1, index, array.type->element});
}
