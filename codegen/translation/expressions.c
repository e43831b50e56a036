// Expressions. emit_value sends each kind to its own function.
#include "codegen/translation/emitter.h"

static CExpr emit_real(Emitter *e, const Node *node) {
    CExpr value =
        atom(e->b, node->type, real_literal(&e->c->arena, node->real, e->language->real_bits));
    value.precedence = value.text[0] == '-' ? PRECEDENCE_UNARY : PRECEDENCE_PRIMARY;
    return value;
}

Condition emit_condition(Emitter *e, Node *node) {
    const uint32_t write_count = e->b->writes->len;
    const CExpr value = emit_scalar(e, node);
    return (Condition){.value = value, .test = e->b->writes->len == write_count ? node : NULL};
}

// C's && and || work only if the right side needs no statements. So this emits an `if`, and
// replaces it with the operator if its body turns out to be one line.
static CExpr emit_logical(Emitter *e, Node *node) {
    const bool is_and = node->binary.op == OP_AND;
    Condition decision = emit_condition(e, node->binary.left);
    const CExpr left = decision.value;
    Line *start = e->c->cursor;
    const CExpr result = to_temp(e->b, left);
    decision.value = result;
    begin_if(e->b, is_and ? decision : opposite(e->b, decision));
    const CExpr right = emit_value(e, node->binary.right);
    emit_line(e->c, "%s = %s;", result.text, right.text);
    if (!remove_if(e->b, start)) {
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

// Returns the branch's value as it was before being moved or copied into `result`.
static CExpr emit_branch(Emitter *e, CExpr result, Node *node) {
    const CExpr value = emit_value(e, node);
    emit_line(e->c, "%s = %s;", result.text, take(e->b, value, node->span.start).text);
    return value;
}

// Returns what the array is borrowed from.
static VarSet borrow_chosen_array(Emitter *e, CExpr result, Node *node) {
    if (node->kind != NODE_CONDITIONAL) {
        const CExpr array = emit_value(e, node);
        emit_line(e->c, "%s = %s;", result.text, array.text);
        return array.reads;
    }
    begin_if(e->b, emit_condition(e, node->choice.condition));
    VarSet reads = borrow_chosen_array(e, result, node->choice.then);
    begin_else(e->b);
    reads |= borrow_chosen_array(e, result, node->choice.otherwise);
    end_block(e->b);
    return reads;
}

static CExpr declare_result(Emitter *e, const Type *type) {
    const CExpr result = atom(e->b, type, new_temporary(e->c));
    emit_line(e->c, "%s %s;", c_type(e->b, type), result.text);
    return result;
}

// As in emit_logical, the `if` is replaced with C's ?: if neither branch needs statements.
static CExpr emit_conditional(Emitter *e, Node *node) {
    if (node->type->kind == TYPE_ARRAY && is_borrowable(node)) {
        CExpr result = declare_result(e, node->type);
        result.reads = borrow_chosen_array(e, result, node);
        return result;
    }
    const Condition condition = emit_condition(e, node->choice.condition);
    Line *start = e->c->cursor;
    CExpr result = declare_result(e, node->type);
    begin_if(e->b, condition);
    const CExpr then = emit_branch(e, result, node->choice.then);
    begin_else(e->b);
    const CExpr otherwise = emit_branch(e, result, node->choice.otherwise);
    if (remove_if(e->b, start)) {
        forget_temporary(e->c);
        const char *choice =
            c_text(e->c, "%s ? %s : %s", enclose(e->b, condition.value, PRECEDENCE_COMPARISON),
                   enclose(e->b, then, PRECEDENCE_OR), otherwise.text);
        result = derive(e->b, node->type, PRECEDENCE_CONDITIONAL, choice, &then, &otherwise);
        include(&result, &condition.value);
        result.may_be_narrow = then.may_be_narrow && otherwise.may_be_narrow;
        result.is_literal = then.is_literal && otherwise.is_literal;
        // tcc 0.9.27 miscompiles a ?: that is itself tested.
        result = node->type->kind == TYPE_BOOLEAN ? to_temp(e->b, result) : result;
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

static CExpr emit_let(Emitter *e, Node *node) {
    emit_constants(e, node);
    const CExpr value = emit_value(e, node->let.value);
    FOR_EACH_NODE (constant, node->let.constants) {
        if (value.owner && value.owner == binding_of(e->b, constant->variable.symbol)->owner) {
            value.owner->is_temporary = true;
        }
    }
    return value;
}

CExpr emit_after(Emitter *e, CExpr *first, Node *second) {
    Operand pair[2];
    pair[0] = operand(e->b, *first, second);
    pair[1] = operand(e->b, emit_value(e, second), second);
    sequence(e->b, pair, 2);
    *first = pair[0].value;
    return pair[1].value;
}

static CExpr emit_binary(Emitter *e, Node *node) {
    const Operator op = node->binary.op;
    if (!IS_ARITHMETIC(op) && !IS_COMPARISON(op)) {
        return op == OP_CONCATENATE ? emit_text(e, node) : emit_logical(e, node);
    }
    CExpr left = emit_value(e, node->binary.left);
    const CExpr right = emit_after(e, &left, node->binary.right);
    return IS_COMPARISON(op) ? comparison(e->b, op, left, right)
                             : arithmetic(e->b, op, left, right, node->anchor);
}

static CExpr emit_compound(Emitter *e, Node *node) {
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

static CExpr limit_depth(Emitter *e, CExpr value) {
    return value.depth > DEEPEST_EXPRESSION ? to_temp(e->b, value) : value;
}

// Names and literals are the commonest, so they skip `limit_depth`, which copies a large struct.
CExpr emit_value(Emitter *e, Node *node) {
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

CExpr emit_scalar(Emitter *e, Node *node) {
    const uint32_t mark = resource_mark(e->b);
    CExpr value = emit_value(e, node);
    if (must_release_since(e->b, mark)) {
        value = to_temp(e->b, value);
    }
    release_since(e->b, mark);
    return value;
}
