// Making, checking and filling arrays.
#include "codegen/emitter.h"

static Shape new_shape(Emitter *e, uint32_t rank) {
    return (Shape){ARENA_ARRAY(&e->arena, Value, rank), rank};
}

static Value emit_size(Emitter *e, Node *node, int64_t known_length) {
    if (known_length != LENGTH_UNKNOWN) {
        return integer_value(e, known_length);
    }
    Value size = emit_scalar(e, node);
    if (size.bounds.low < 1) {
        const Bounds positive = bounds_narrow(size.bounds, OP_GREATER, between(0, 0));
        size = checked(e, size.type, "rt_size", size, node->span.start);
        size.bounds = positive.low > 0 ? positive : between(1, 1);
    }
    // A tail call may change even a parameter that is never written.
    return size.bounds.low == size.bounds.high ? settle(e, size) : spill(e, size);
}

Shape emit_shape(Emitter *e, const Node *written_type) {
    const Shape shape = new_shape(e, node_count(written_type->written_type.sizes));
    const Type *type = written_type->type;
    Value *length = shape.lengths;
    FOR_EACH_NODE (size, written_type->written_type.sizes) {
        if (size->kind != NODE_OPEN_SIZE) {
            *length = emit_size(e, size, type->length);
        }
        length++;
        type = type->element;
    }
    return shape;
}

Shape shape_of(Emitter *e, Value array) {
    const Shape shape = new_shape(e, type_rank(array.type));
    for (uint32_t i = 0; i < shape.rank; i++) {
        shape.lengths[i] = array_length(e, array, i);
    }
    return shape;
}

const Bounds *length_bounds(Emitter *e, Shape shape) {
    // Those of a global outlast the C function that is being emitted.
    Bounds *lengths = ARENA_ARRAY(&e->unit->arena, Bounds, shape.rank);
    for (uint32_t i = 0; i < shape.rank; i++) {
        const Bounds bounds = shape.lengths[i].bounds;
        lengths[i] = bounds.is_exact ? bounds : as_new_base(e, bounds);
    }
    return lengths;
}

static void check_length(Emitter *e, Value length, Value wanted, uint32_t offset) {
    if (wanted.text && !is_surely_equal(length.bounds, wanted.bounds)) {
        emit_line(e, "rt_check_size(%s, %s, %s);", length.text, wanted.text, c_position(e, offset));
    }
}

void check_shape(Emitter *e, Shape shape, Shape wanted, uint32_t offset) {
    for (uint32_t i = 0; i < wanted.rank; i++) {
        check_length(e, shape.lengths[i], wanted.lengths[i], offset);
    }
}

const char *array_initializer(Emitter *e, const char *items, Shape shape) {
    const char *lengths = shape.lengths[0].text;
    for (uint32_t i = 1; i < shape.rank; i++) {
        lengths = c_text(e, "%s, %s", lengths, shape.lengths[i].text);
    }
    return c_text(e, "{%s, {%s}}", items, lengths);
}

static Value area(Emitter *e, Shape shape, uint32_t offset) {
    Value count = shape.lengths[0];
    for (uint32_t i = 1; i < shape.rank; i++) {
        const Value length = shape.lengths[i];
        Bounds bounds;
        count = bounds_operate(OP_MULTIPLY, count.bounds, length.bounds, integer_limits(e), &bounds)
                    ? plain_operation(e, OP_MULTIPLY, count, length)
                    : checked_pair(e, "rt_area", count, length, offset);
    }
    return count;
}

const char *allocation(Emitter *e, const Type *type, Shape shape, bool will_be_filled,
                       uint32_t offset) {
    const Type *base = type_base(type);
    const char *count = area(e, shape, offset).text;
    for (uint32_t i = 0; i < shape.rank; i++) {
        e->oddities[ODDITY_SURE_FAULT] |= shape.lengths[i].bounds.low > UINT32_MAX;
    }
    if (base->kind == TYPE_CHARACTER && !will_be_filled) {
        return c_text(e, "rt_new_characters(%s, %s, %s)", count, c_zero(e, base),
                      c_position(e, offset));
    }
    // Storing a string releases the one before it.
    const bool may_be_unset = will_be_filled && base->kind != TYPE_STRING;
    return c_text(e, "%s(%s, %s, %s)", may_be_unset ? "RT_UNSET" : "RT_ZEROED", c_type(e, base),
                  count, c_position(e, offset));
}

Value new_array(Emitter *e, const Type *type, Shape shape, bool will_be_filled, uint32_t offset) {
    const char *items = allocation(e, type, shape, will_be_filled, offset);
    Value array = spill(e, atom(e, type, array_initializer(e, items, shape)));
    array.lengths = length_bounds(e, shape);
    return own(e, array, true);
}

void copy_elements(Emitter *e, Value target, Value source) {
    const Type *base = type_base(target.type);
    const char *count = element_count(e, target).text;
    if (base->kind == TYPE_STRING) {
        emit_line(e, "rt_copy_strings(%s.items, %s.items, %s);", target.text, source.text, count);
    } else {
        emit_line(e, "rt_copy(%s.items, %s.items, %s, sizeof(%s));", target.text, source.text,
                  count, c_type(e, base));
    }
}

bool needs_target(const Node *node) {
    switch (node->kind) {
    case NODE_LET:
        return needs_target(node->let.value);
    case NODE_CONDITIONAL:
        return needs_target(node->choice.then) || needs_target(node->choice.otherwise);
    case NODE_ARRAY:
        return node->type->length == LENGTH_UNKNOWN;
    default:
        return node->kind == NODE_COMPREHENSION;
    }
}

bool fills_whole(const Emitter *e) {
    return !e->language->pads_array_literals;
}

static void fill_element(Emitter *e, Value array, Value index, Node *node) {
    const uint32_t mark = resource_mark(e);
    const Value element = element_at(e, array, index);
    if (element.type->kind == TYPE_ARRAY) {
        fill(e, element, node);
    } else {
        store(e, element, emit_value(e, node));
    }
    release_since(e, mark);
}

static void fill_from_comprehension(Emitter *e, Value target, Node *node) {
    const Symbol *symbol = node->comprehension.index->variable.symbol;
    note_loop(e, node);
    const Value index = begin_index_loop(e, symbol, array_length(e, target, 0));
    if (is_worth_unrolling(e, node)) {
        unroll_loop(e);
    }
    learn(e, symbol, index.bounds);
    fill_element(e, target, index, node->comprehension.element);
    end_index_loop(e, index);
}

static void fill_from_literal(Emitter *e, Value target, Node *node) {
    const Value length = array_length(e, target, 0);
    if (node->type->length == LENGTH_UNKNOWN) {
        emit_line(e, "rt_check_room(%u, %s, %s);", node_count(node->list), length.text,
                  c_position(e, node->span.start));
    } else {
        check_length(e, integer_value(e, node->type->length), length, node->span.start);
    }
    int64_t index = 0;
    FOR_EACH_NODE (element, node->list) {
        fill_element(e, target, integer_value(e, index++), element);
    }
}

void fill(Emitter *e, Value target, Node *node) {
    const uint32_t mark = resource_mark(e);
    switch (node->kind) {
    case NODE_COMPREHENSION:
        fill_from_comprehension(e, target, node);
        break;
    case NODE_ARRAY:
        fill_from_literal(e, target, node);
        break;
    case NODE_LET:
        emit_constants(e, node);
        fill(e, target, node->let.value);
        break;
    case NODE_CONDITIONAL:
        begin_if(e, emit_condition(e, node->choice.condition));
        fill(e, target, node->choice.then);
        begin_else(e);
        fill(e, target, node->choice.otherwise);
        end_block(e);
        break;
    default: {
        const Value source = emit_value(e, node);
        check_shape(e, shape_of(e, source), shape_of(e, target), node->span.start);
        copy_elements(e, target, source);
    }
    }
    release_since(e, mark);
}

Value emit_filled(Emitter *e, const Type *type, Shape shape, Node *node) {
    const Value array = new_array(e, type, shape, fills_whole(e), node->span.start);
    fill(e, array, node);
    return array;
}

Value emit_array_literal(Emitter *e, Node *node) {
    return emit_filled(e, node->type, shape_of(e, atom(e, node->type, NULL)), node);
}
