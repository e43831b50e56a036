// Expressions: the dispatch, and those that choose what to evaluate.
#include "codegen/translation/emitter.h"

static Value emit_real(Emitter *e, const Node *node) {
    Value value =
        atom(e->b, node->type, real_literal(&e->c->arena, node->real, e->language->real_bits));
    value.precedence = value.text[0] == '-' ? PRECEDENCE_UNARY : PRECEDENCE_PRIMARY;
    return value;
}

Condition emit_condition(Emitter *e, Node *node) {
    const uint32_t write_count = e->b->writes->len;
    const Value value = emit_scalar(e, node);
    return (Condition){.value = value, .test = e->b->writes->len == write_count ? node : NULL};
}

// C's own && and || serve unless the right side needs statements, which only emitting it tells.
static Value emit_logical(Emitter *e, Node *node) {
    const bool is_and = node->binary.op == OP_AND;
    Condition decision = emit_condition(e, node->binary.left);
    const Value left = decision.value;
    Line *start = e->c->cursor;
    const Value result = spill(e->b, left);
    decision.value = result;
    begin_if(e->b, is_and ? decision : opposite(e->b, decision));
    const Value right = emit_value(e, node->binary.right);
    emit_line(e->c, "%s = %s;", result.text, right.text);
    if (!withdraw_if(e->b, start)) {
        end_block(e->b);
        return result;
    }
    forget_temporary(e->c);

    // Compilers ask for parentheses around && within ||.
    const Precedence precedence = is_and ? PRECEDENCE_AND : PRECEDENCE_OR;
    const char *first =
        left.precedence == precedence ? left.text : enclose(e->b, left, PRECEDENCE_COMPARISON);
    const char *both = c_text(e->c, "%s %s %s", first, is_and ? "&&" : "||",
                              enclose(e->b, right, PRECEDENCE_COMPARISON));
    return derive(e->b, node->type, precedence, both, &left, &right);
}

// Returns the value as it was before `result` took it over.
static Value emit_branch(Emitter *e, Value result, Node *node) {
    const Value value = emit_value(e, node);
    emit_line(e->c, "%s = %s;", result.text, take(e->b, value, node->span.start).text);
    return value;
}

// Returns what the array is borrowed from.
static Places borrow_chosen_array(Emitter *e, Value result, Node *node) {
    if (node->kind != NODE_CONDITIONAL) {
        const Value array = emit_value(e, node);
        emit_line(e->c, "%s = %s;", result.text, array.text);
        return array.reads;
    }
    begin_if(e->b, emit_condition(e, node->choice.condition));
    Places reads = borrow_chosen_array(e, result, node->choice.then);
    begin_else(e->b);
    reads |= borrow_chosen_array(e, result, node->choice.otherwise);
    end_block(e->b);
    return reads;
}

static Value declare_result(Emitter *e, const Type *type) {
    const Value result = atom(e->b, type, new_temporary(e->c));
    emit_line(e->c, "%s %s;", c_type(e->b, type), result.text);
    return result;
}

// As with && and ||, C's ?: serves if neither branch needs statements.
static Value emit_conditional(Emitter *e, Node *node) {
    if (node->type->kind == TYPE_ARRAY && is_at_hand(node)) {
        Value result = declare_result(e, node->type);
        result.reads = borrow_chosen_array(e, result, node);
        return result;
    }
    const Condition condition = emit_condition(e, node->choice.condition);
    Line *start = e->c->cursor;
    Value result = declare_result(e, node->type);
    begin_if(e->b, condition);
    const Value then = emit_branch(e, result, node->choice.then);
    begin_else(e->b);
    const Value otherwise = emit_branch(e, result, node->choice.otherwise);
    if (withdraw_if(e->b, start)) {
        forget_temporary(e->c);
        const char *choice =
            c_text(e->c, "%s ? %s : %s", enclose(e->b, condition.value, PRECEDENCE_COMPARISON),
                   enclose(e->b, then, PRECEDENCE_OR), otherwise.text);
        result = derive(e->b, node->type, PRECEDENCE_CONDITIONAL, choice, &then, &otherwise);
        include(&result, &condition.value);
        result.may_be_narrow = then.may_be_narrow && otherwise.may_be_narrow;
        result.is_literal = then.is_literal && otherwise.is_literal;
        // tcc 0.9.27 miscompiles a ?: that is itself tested.
        result = node->type->kind == TYPE_BOOLEAN ? spill(e->b, result) : result;
    } else {
        end_block(e->b);
        result = holds_memory(node->type) ? own(e->b, result, true) : result;
    }
    result.bounds = bounds_union(then.bounds, otherwise.bounds);
    return result;
}

void emit_constants(Emitter *e, const Node *let) {
    FOR_EACH_NODE (constant, let->let.constants) {
        emit_declaration(e, constant);
    }
}

static Value emit_let(Emitter *e, Node *node) {
    emit_constants(e, node);
    const Value value = emit_value(e, node->let.value);
    FOR_EACH_NODE (constant, node->let.constants) {
        if (value.owner && value.owner == binding_of(e->b, constant->variable.symbol)->owner) {
            value.owner->is_temporary = true;
        }
    }
    return value;
}

Value emit_after(Emitter *e, Value *first, Node *second) {
    Operand pair[2];
    pair[0] = operand(e->b, *first, second);
    pair[1] = operand(e->b, emit_value(e, second), second);
    sequence(e->b, pair, 2);
    *first = pair[0].value;
    return pair[1].value;
}

static Value emit_binary(Emitter *e, Node *node) {
    const Operator op = node->binary.op;
    if (!IS_ARITHMETIC(op) && !IS_COMPARISON(op)) {
        return op == OP_CONCATENATE ? emit_text(e, node) : emit_logical(e, node);
    }
    Value left = emit_value(e, node->binary.left);
    const Value right = emit_after(e, &left, node->binary.right);
    return IS_COMPARISON(op) ? comparison(e->b, op, left, right)
                             : arithmetic(e->b, op, left, right, node->anchor);
}

static Value emit_compound(Emitter *e, Node *node) {
    switch (node->kind) {
    case NODE_INDEX:
        return place_value(e->b, locate(e, node));
    case NODE_CALL:
        return emit_call(e, node);
    case NODE_UNARY:
        return node->unary.op == OP_NOT
                   ? negation(e->b, emit_value(e, node->unary.operand))
                   : negative(e->b, emit_value(e, node->unary.operand), node->anchor);
    case NODE_BINARY:
        return emit_binary(e, node);
    case NODE_CONDITIONAL:
        return emit_conditional(e, node);
    case NODE_LET:
        return emit_let(e, node);
    case NODE_ARRAY:
        return emit_filled(e, node->type, shape_of(e->b, atom(e->b, node->type, NULL)), node);
    case NODE_FORMAT:
        return emit_text(e, node);
    case NODE_LENGTH:
        return emit_length(e, node);
    case NODE_INPUT:
        return emit_input(e, node->type, node->anchor);
    case NODE_CONVERT:
        return node->type->kind == TYPE_STRING
                   ? emit_text(e, node)
                   : converted(e->b, node->type, emit_value(e, node->operand), node->anchor);
    case NODE_ASSIGN:
        return emit_assignment(e, node, true);
    default:
        g_assert(node->kind == NODE_HELD);
        return e->held;
    }
}

static Value limit_depth(Emitter *e, Value value) {
    return value.depth > DEEPEST_EXPRESSION ? spill(e->b, value) : value;
}

// Names and literals, the commonest, are spared the copy that `limit_depth` makes.
Value emit_value(Emitter *e, Node *node) {
    switch (node->kind) {
    case NODE_INTEGER:
        return integer_value(e->b, node->integer.value);
    case NODE_REAL:
        return emit_real(e, node);
    case NODE_BOOLEAN:
        return atom(e->b, node->type, node->boolean ? "true" : "false");
    case NODE_CHARACTER:
        return atom(e->b, node->type, character_literal(&e->c->arena, node->character));
    case NODE_STRING:
        return string_value(e->b, node->string.bytes);
    case NODE_NAME:
        return emit_name(e, node);
    default:
        return limit_depth(e, emit_compound(e, node));
    }
}

Value emit_scalar(Emitter *e, Node *node) {
    const uint32_t mark = resource_mark(e->b);
    Value value = emit_value(e, node);
    if (must_release_since(e->b, mark)) {
        value = spill(e->b, value);
    }
    release_since(e->b, mark);
    return value;
}
