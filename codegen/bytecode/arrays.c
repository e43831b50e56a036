// Making and filling arrays. An array never moves in memory: assignment copies its elements.
#include "codegen/bytecode/generator.h"

Register gen_known_shape(Generator *g, const Type *type) {
    const Register shape = new_registers(g->out, type_rank(type));
    for (Register length = shape; type->kind == TYPE_ARRAY; type = type->element) {
        put_integer(g->out, length++, type->length);
    }
    return shape;
}

Register gen_shape(Generator *g, const Node *written_type) {
    const Type *type = written_type->type;
    const Register shape = new_registers(g->out, type_rank(type));
    Register length = shape;
    FOR_EACH_NODE (size, written_type->written_type.sizes) {
        if (size->kind == NODE_OPEN_SIZE || type->length != LENGTH_UNKNOWN) {
            put_integer(g->out, length, size->kind == NODE_OPEN_SIZE ? 0 : type->length);
        } else {
            gen_value(g, size, length);
            put_at(g->out, (Site){.offset = size->span.start}, DO_CHECK_SIZE, length, 0, 0);
        }
        length++;
        type = type->element;
    }
    return shape;
}

static Register shape_of_array(Generator *g, const Type *type, Register array) {
    const Register shape = new_registers(g->out, type_rank(type));
    put_at(g->out, (Site){.type = type}, DO_SHAPE, shape, array, 0);
    return shape;
}

void gen_shape_check(Generator *g, const Node *node, Register array, const Node *written_type,
                     Register shape) {
    bool is_sure = true;
    const Type *given = node->type;
    const Type *wanted = written_type->type;
    FOR_EACH_NODE (size, written_type->written_type.sizes) {
        is_sure &= size->kind == NODE_OPEN_SIZE ||
                   (wanted->length != LENGTH_UNKNOWN && wanted->length == given->length);
        given = given->element;
        wanted = wanted->element;
    }
    if (!is_sure) {
        put_at(g->out, (Site){.offset = node->span.start}, DO_CHECK_SHAPE,
               shape_of_array(g, node->type, array), shape, (int32_t)type_rank(node->type));
    }
}

static void fill_element(Generator *g, Node *node, Register array, Register index) {
    const InUse mark = g->out->in_use;
    const Location element = {LOCATION_ELEMENT, array, index, {.type = node->type}};
    if (node->type->kind == TYPE_ARRAY) {
        gen_fill(g, node, gen_loaded(g, element));
    } else {
        gen_store(g, element, gen_stored_value(g, node));
    }
    end_scope(g->out, mark);
}

static void fill_from_comprehension(Generator *g, Node *node, Register array) {
    const Symbol *symbol = node->comprehension.index->variable.symbol;
    const uint32_t start = g->out->code->instructions->len;
    const Node *earlier_call = g->recursive_call;
    IndexLoop loop = gen_index_loop(g, array);
    *storage_of(g, symbol) = (Storage){.reg = loop.index};
    begin_lifetime(g->out, symbol, start);
    put_step(g->out, EVENT_ELEMENT, g->out->statement);
    fill_element(g, node->comprehension.element, array, loop.index);
    gen_next_index(g, &loop);
    g->recursive_call = earlier_call;
}

static void fill_from_literal(Generator *g, const Node *node, Register array) {
    const Site site = {.offset = node->span.start};
    if (node->type->length == LENGTH_UNKNOWN) {
        put_at(g->out, site, DO_CHECK_ROOM, array, (int32_t)node_count(node->list), 0);
    } else {
        const Register given = gen_known_shape(g, node->type);
        put_at(g->out, site, DO_CHECK_SHAPE, given, shape_of_array(g, node->type, array), 1);
    }
    const Register index = new_registers(g->out, 1);
    int64_t count = 0;
    FOR_EACH_NODE (element, node->list) {
        put_integer(g->out, index, count++);
        fill_element(g, element, array, index);
    }
}

static void copy_into(Generator *g, const Node *node, Register array, Register source) {
    put_copy_into(g->out, (Site){node->span.start, .type = node->type}, array, source);
}

void gen_fill(Generator *g, Node *node, Register array) {
    const InUse mark = g->out->in_use;
    switch (node->kind) {
    case NODE_COMPREHENSION:
        fill_from_comprehension(g, node, array);
        break;
    case NODE_ARRAY:
        fill_from_literal(g, node, array);
        break;
    case NODE_LET:
        gen_constants(g, node);
        gen_fill(g, node->let.value, array);
        break;
    case NODE_CONDITIONAL:
        gen_choice(g, node, array, gen_fill);
        break;
    default:
        copy_into(g, node, array, gen_operand(g, node, 0));
    }
    end_scope(g->out, mark);
}

void gen_filled(Generator *g, Node *node, Register shape, Register target) {
    put_new(g->out, (Site){node->span.start, .type = node->type}, target, shape);
    gen_fill(g, node, target);
}

void gen_array_assignment(Generator *g, Node *node, Register array, const Symbol *root,
                          bool is_whole) {
    const InUse mark = g->out->in_use;
    if (!needs_target(node)) {
        copy_into(g, node, array, gen_operand(g, node, 0));
    } else if (can_fill_in_place(g->effects, root, is_whole, node) &&
               !g->language->pads_array_literals) {
        gen_fill(g, node, array);
    } else {
        const Register filled = new_registers(g->out, 1);
        gen_filled(g, node, shape_of_array(g, node->type, array), filled);
        mark_owned(g->out, filled, node->type);
        copy_into(g, node, array, filled);
    }
    end_scope(g->out, mark);
}
