#include "ast/build.h"

NodeList list_of(Node *node) {
    return (NodeList){node, node};
}

NodeList list_append(NodeList list, Node *node) {
    return list_concat(list, list_of(node));
}

NodeList list_concat(NodeList list, NodeList rest) {
    if (!list.first) {
        return rest;
    }
    if (rest.first) {
        list.last->next = rest.first;
        list.last = rest.last;
    }
    return list;
}

// Makes `parent` taller than each node of `children`, and returns them.
static Node *adopt(Unit *unit, Node *parent, Node *children) {
    FOR_EACH_NODE (child, children) {
        if (child->height < parent->height) {
            continue;
        }
        if (child->height < MAX_TREE_HEIGHT) {
            parent->height = child->height;
            parent->height++;
        } else if (!unit->too_tall) {
            unit->too_tall = parent;
        }
    }
    return children;
}

Node *new_leaf(Unit *unit, Span span, NodeKind kind) {
    Node *node = ARENA_NEW(&unit->arena, Node);
    node->kind = kind;
    node->height = 1;
    node->anchor = span.start;
    node->span = span;
    return node;
}

Node *new_list(Unit *unit, Span span, NodeKind kind, NodeList items) {
    Node *node = new_leaf(unit, span, kind);
    node->list = adopt(unit, node, items.first);
    return node;
}

Node *new_wrapper(Unit *unit, Span span, NodeKind kind, Node *operand) {
    Node *node = new_leaf(unit, span, kind);
    node->operand = adopt(unit, node, operand);
    return node;
}

Node *new_type(Unit *unit, Span span, TypeKind base) {
    Node *node = new_leaf(unit, span, NODE_TYPE);
    node->written_type.base = base;
    return node;
}

Node *add_size(Unit *unit, Span span, Node *type, Node *size) {
    Node **end = type->written_type.last_size ? &type->written_type.last_size->next
                                              : &type->written_type.sizes;
    *end = type->written_type.last_size = adopt(unit, type, size);
    type->span = span;
    return type;
}

Node *new_variable(Unit *unit, Span span, NodeKind kind, Node *type, Identifier name,
                   Node *initializer) {
    Node *node = new_leaf(unit, span, kind);
    node->anchor = name.span.start;
    node->variable.name = name.name;
    node->variable.written_type = adopt(unit, node, type);
    node->variable.initializer = adopt(unit, node, initializer);
    return node;
}

Node *new_routine(Unit *unit, Span span, Node *result, Identifier name, NodeList parameters,
                  Node *body) {
    const bool has_result = result && result->written_type.base != TYPE_VOID;
    Node *node = new_leaf(unit, span, NODE_ROUTINE);
    node->anchor = name.span.start;
    node->routine = ARENA_NEW(&unit->arena, Routine);
    node->routine->name = name.name;
    node->routine->result = adopt(unit, node, has_result ? result : NULL);
    node->routine->parameters = adopt(unit, node, parameters.first);
    node->routine->body = adopt(unit, node, body);
    return node;
}

Node *new_expression_routine(Unit *unit, Span span, Node *result, Identifier name,
                             NodeList parameters, Node *value) {
    Node *node = new_routine(unit, span, result, name, parameters, value);
    node->routine->body_is_expression = true;
    return node;
}

Node *mark_entry(Span span, Node *routine) {
    routine->span = span;
    routine->routine->is_entry = true;
    return routine;
}

Node *new_assign(Unit *unit, Span span, Node *target, Operator op, Span op_span, Node *value) {
    Node *node = new_leaf(unit, span, NODE_ASSIGN);
    node->anchor = op_span.start;
    node->assign.op = op;
    node->assign.target = adopt(unit, node, target);
    node->assign.value = adopt(unit, node, value);
    return node;
}

Node *new_choice(Unit *unit, Span span, NodeKind kind, Node *condition, Node *then,
                 Node *otherwise) {
    Node *node = new_leaf(unit, span, kind);
    node->choice.condition = adopt(unit, node, condition);
    node->choice.then = adopt(unit, node, then);
    node->choice.otherwise = adopt(unit, node, otherwise);
    return node;
}

Node *new_switch(Unit *unit, Span span, Node *subject, NodeList arms) {
    Node *node = new_leaf(unit, span, NODE_SWITCH);
    node->selection.subject = adopt(unit, node, subject);
    node->selection.arms = adopt(unit, node, arms.first);
    return node;
}

Node *new_guarded(Unit *unit, Span span, NodeKind kind, Node *condition, Node *body) {
    Node *node = new_leaf(unit, span, kind);
    node->guarded.condition = adopt(unit, node, condition);
    node->guarded.body = adopt(unit, node, body);
    return node;
}

Node *new_for(Unit *unit, Span span, Node *start, Node *condition, Node *update, Node *body) {
    Node *node = new_leaf(unit, span, NODE_FOR);
    node->stepped.start = adopt(unit, node, start);
    node->stepped.condition = adopt(unit, node, condition);
    node->stepped.update = adopt(unit, node, update);
    node->stepped.body = adopt(unit, node, body);
    return node;
}

Node *new_count(Unit *unit, Span span, CountedLoop loop) {
    Node *node = new_leaf(unit, span, NODE_COUNT);
    node->counted = ARENA_NEW(&unit->arena, CountedLoop);
    *node->counted = loop;
    Node *const parts[] = {loop.declaration, loop.counter, loop.start,
                           loop.limit,       loop.step,    loop.body};
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        adopt(unit, node, parts[i]);
    }
    return node;
}

Node *new_integer(Unit *unit, Span span, uint64_t magnitude) {
    Node *node = new_leaf(unit, span, NODE_INTEGER);
    node->integer.magnitude = magnitude;
    return node;
}

Node *new_real(Unit *unit, Span span, double value) {
    Node *node = new_leaf(unit, span, NODE_REAL);
    node->real = value;
    return node;
}

Node *new_boolean(Unit *unit, Span span, bool value) {
    Node *node = new_leaf(unit, span, NODE_BOOLEAN);
    node->boolean = value;
    return node;
}

Node *new_character(Unit *unit, Span span, char value) {
    Node *node = new_leaf(unit, span, NODE_CHARACTER);
    node->character = value;
    return node;
}

Node *new_string(Unit *unit, Span span, const char *bytes, uint32_t length) {
    Node *node = new_leaf(unit, span, NODE_STRING);
    node->string.bytes = bytes;
    node->string.length = length;
    return node;
}

Node *new_name(Unit *unit, Identifier name) {
    Node *node = new_leaf(unit, name.span, NODE_NAME);
    node->reference.name = name.name;
    return node;
}

Node *new_index(Unit *unit, Span span, Node *array, Node *position) {
    Node *node = new_leaf(unit, span, NODE_INDEX);
    node->anchor = position->span.start;
    node->index.array = adopt(unit, node, array);
    node->index.position = adopt(unit, node, position);
    return node;
}

Node *new_call(Unit *unit, Span span, Identifier name, NodeList arguments) {
    Node *node = new_leaf(unit, span, NODE_CALL);
    node->anchor = name.span.start;
    node->call.name = name.name;
    node->call.arguments = adopt(unit, node, arguments.first);
    return node;
}

Node *new_unary(Unit *unit, Span span, Operator op, Node *operand) {
    Node *node = new_leaf(unit, span, NODE_UNARY);
    node->unary.op = op;
    node->unary.operand = adopt(unit, node, operand);
    return node;
}

Node *new_binary(Unit *unit, Span span, Node *left, Operator op, Span op_span, Node *right) {
    Node *node = new_leaf(unit, span, NODE_BINARY);
    node->anchor = op_span.start;
    node->binary.op = op;
    node->binary.left = adopt(unit, node, left);
    node->binary.right = adopt(unit, node, right);
    return node;
}

Node *new_let(Unit *unit, Span span, NodeList constants, Node *value) {
    Node *node = new_leaf(unit, span, NODE_LET);
    node->let.constants = adopt(unit, node, constants.first);
    node->let.value = adopt(unit, node, value);
    return node;
}

Node *new_comprehension(Unit *unit, Span span, Identifier index, Node *element) {
    Node *node = new_leaf(unit, span, NODE_COMPREHENSION);
    node->comprehension.index = new_variable(unit, index.span, NODE_CONSTANT, NULL, index, NULL);
    node->comprehension.element = adopt(unit, node, element);
    return node;
}

Node *new_cast(Unit *unit, Span span, NodeKind kind, TypeKind base, Node *operand) {
    Node *node = new_leaf(unit, span, kind);
    node->cast.base = base;
    node->cast.operand = adopt(unit, node, operand);
    return node;
}

Node *new_format(Unit *unit, Span span, uint64_t decimals, Node *operand) {
    Node *node = new_leaf(unit, span, NODE_FORMAT);
    node->format.decimals = (uint32_t)MIN(decimals, UINT32_MAX);
    node->format.operand = adopt(unit, node, operand);
    return node;
}

Node *parenthesize(Span span, Node *inner) {
    inner->span = span;
    inner->is_parenthesized = true;
    return inner;
}

Node *new_held(Unit *unit, Span span, const Type *type) {
    Node *node = new_leaf(unit, span, NODE_HELD);
    node->type = type;
    return node;
}

Node *new_zero(Unit *unit, Span span, TypeKind kind) {
    static const NodeKind literals[TYPE_ARRAY] = {
        [TYPE_INTEGER] = NODE_INTEGER, [TYPE_REAL] = NODE_REAL,
        [TYPE_BOOLEAN] = NODE_BOOLEAN, [TYPE_CHARACTER] = NODE_CHARACTER,
        [TYPE_STRING] = NODE_STRING,
    };
    Node *node = new_leaf(unit, span, literals[kind]);
    node->type = simple_type(kind);
    if (kind == TYPE_STRING) {
        node->string.bytes = "";
    } else if (kind == TYPE_CHARACTER) {
        node->character = unit->language->initial_character;
    }
    return node;
}
