// The sizes of arrays, and what fills them.
#include "codegen/translation/emitter.h"

enum {
    TALLEST_UNROLLED = 10 // in levels of the tree; nested loops multiply the code
};

static CExpr emit_size(Emitter *e, Node *node, int64_t known_length) {
    if (known_length != LENGTH_UNKNOWN) {
        return integer_value(e->b, known_length);
    }
    CExpr size = emit_scalar(e, node);
    if (size.bounds.low < 1) {
        const Bounds positive = bounds_narrow(size.bounds, OP_GREATER, between(0, 0));
        size = checked(e->b, size.type, "rt_size", size, node->span.start);
        size.bounds = positive.low > 0 ? positive : between(1, 1);
    }
    // A tail call may change even a parameter that is never written.
    return size.bounds.low == size.bounds.high ? make_stable(e->b, size) : to_temp(e->b, size);
}

Shape emit_shape(Emitter *e, const Node *written_type) {
    const Shape shape = new_shape(e->b, node_count(written_type->written_type.sizes));
    const Type *type = written_type->type;
    CExpr *length = shape.lengths;
    FOR_EACH_NODE (size, written_type->written_type.sizes) {
        if (size->kind != NODE_OPEN_SIZE) {
            *length = emit_size(e, size, type->length);
        }
        length++;
        type = type->element;
    }
    return shape;
}

CExpr emit_shaped(Emitter *e, Node *node, Shape shape) {
    const CExpr value = emit_value(e, node);
    if (shape.rank > 0) {
        check_shape(e->b, shape_of(e->b, value), shape, node->span.start);
    }
    return value;
}

static void fill_element(Emitter *e, CExpr array, CExpr index, Node *node) {
    const uint32_t mark = resource_mark(e->b);
    const CExpr element = element_at(e->b, array, index);
    if (element.type->kind == TYPE_ARRAY) {
        fill(e, element, node);
    } else {
        store(e->b, element, emit_value(e, node));
    }
    release_since(e->b, mark);
}

// A C compiler keeps a small array in registers only if the loops over it are unrolled.
static bool is_worth_unrolling(const Emitter *e, const Node *comprehension) {
    const Routine *routine = e->function.routine;
    return routine && fills_result(e->b, routine->symbol) &&
           comprehension->comprehension.element->type->kind != TYPE_ARRAY &&
           comprehension->height <= TALLEST_UNROLLED;
}

static void fill_from_comprehension(Emitter *e, CExpr target, Node *node) {
    const Symbol *symbol = node->comprehension.index->variable.symbol;
    const CExpr index = begin_index_loop(e->b, node, array_length(e->b, target, 0));
    if (is_worth_unrolling(e, node)) {
        unroll_loop(e->b);
    }
    learn(e->facts, symbol, index.bounds);
    fill_element(e, target, index, node->comprehension.element);
    end_index_loop(e->b, index);
}

static void fill_from_literal(Emitter *e, CExpr target, Node *node) {
    const CExpr length = array_length(e->b, target, 0);
    if (node->type->length == LENGTH_UNKNOWN) {
        emit_line(e->c, "rt_check_room(%u, %s, %s);", node_count(node->list), length.text,
                  c_position(e->c, node->span.start));
    } else {
        require_length(e->b, integer_value(e->b, node->type->length), length, node->span.start);
    }
    int64_t index = 0;
    FOR_EACH_NODE (element, node->list) {
        fill_element(e, target, integer_value(e->b, index++), element);
    }
}

void fill(Emitter *e, CExpr target, Node *node) {
    const uint32_t mark = resource_mark(e->b);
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
        begin_if(e->b, emit_condition(e, node->choice.condition));
        fill(e, target, node->choice.then);
        begin_else(e->b);
        fill(e, target, node->choice.otherwise);
        end_block(e->b);
        break;
    default:
        copy_elements(e->b, target, emit_shaped(e, node, shape_of(e->b, target)));
    }
    release_since(e->b, mark);
}

CExpr emit_filled(Emitter *e, const Type *type, Shape shape, Node *node) {
    const CExpr array = new_array(e->b, type, shape, fills_whole(e->b), node->span.start);
    fill(e, array, node);
    return array;
}
