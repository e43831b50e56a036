// Expressions: the dispatch, and those that choose what to evaluate.
#include "codegen/emitter.h"
#include "codegen/literals.h"

#include <string.h>

enum {
    LONGEST_STANDARD_STRING = 4095
};

Value string_value(Emitter *e, const char *bytes) {
    const char *literal = c_text(e, "RT_TEXT(%s)", string_literal(&e->arena, bytes));
    Value value = atom(e, simple_type(TYPE_STRING), literal);
    value.is_literal = true;
    e->oddities[ODDITY_LONG_STRING] |= strlen(bytes) > LONGEST_STANDARD_STRING;
    return value;
}

static Value emit_real(Emitter *e, const Node *node) {
    Value value = atom(e, node->type, real_literal(&e->arena, node->real, e->language->real_bits));
    value.precedence = value.text[0] == '-' ? PRECEDENCE_UNARY : PRECEDENCE_PRIMARY;
    return value;
}

static Value negation(Emitter *e, Value condition) {
    const char *negated = c_text(e, "!%s", enclose(e, condition, PRECEDENCE_UNARY));
    return derive(e, condition.type, PRECEDENCE_UNARY, negated, &condition, NULL);
}

Condition emit_condition(Emitter *e, Node *node) {
    const uint32_t write_count = e->writes->len;
    const Value value = emit_scalar(e, node);
    return (Condition){.value = value, .test = e->writes->len == write_count ? node : NULL};
}

Condition opposite(Emitter *e, Condition condition) {
    return (Condition){negation(e, condition.value), condition.test, !condition.is_negated};
}

// The `if` that computed `result` has been withdrawn, and the number can serve again.
static void forget_temporary(Emitter *e) {
    e->function.temporary_count--;
    e->function.variable_count--;
}

// C's own && and || serve unless the right side needs statements, which only emitting it tells.
static Value emit_logical(Emitter *e, Node *node) {
    const bool is_and = node->binary.op == OP_AND;
    Condition decision = emit_condition(e, node->binary.left);
    const Value left = decision.value;
    Line *start = e->function.cursor;
    const Value result = spill(e, left);
    decision.value = result;
    begin_if(e, is_and ? decision : opposite(e, decision));
    const Value right = emit_value(e, node->binary.right);
    emit_line(e, "%s = %s;", result.text, right.text);
    if (!withdraw_if(e, start)) {
        end_block(e);
        return result;
    }
    forget_temporary(e);

    // Compilers ask for parentheses around && within ||.
    const Precedence precedence = is_and ? PRECEDENCE_AND : PRECEDENCE_OR;
    const char *first =
        left.precedence == precedence ? left.text : enclose(e, left, PRECEDENCE_COMPARISON);
    const char *both = c_text(e, "%s %s %s", first, is_and ? "&&" : "||",
                              enclose(e, right, PRECEDENCE_COMPARISON));
    return derive(e, node->type, precedence, both, &left, &right);
}

// Returns the value as it was before `result` took it over.
static Value emit_branch(Emitter *e, Value result, Node *node) {
    const Value value = emit_value(e, node);
    emit_line(e, "%s = %s;", result.text, take(e, value, node->span.start).text);
    return value;
}

// True if the array is a variable, or a choice among such, and so can be borrowed.
static bool is_array_at_hand(const Node *node) {
    if (node->kind == NODE_CONDITIONAL) {
        return is_array_at_hand(node->choice.then) && is_array_at_hand(node->choice.otherwise);
    }
    return place_root((Node *)node) != NULL;
}

// Returns what the array is borrowed from.
static Places borrow_chosen_array(Emitter *e, Value result, Node *node) {
    if (node->kind != NODE_CONDITIONAL) {
        const Value array = emit_value(e, node);
        emit_line(e, "%s = %s;", result.text, array.text);
        return array.reads;
    }
    begin_if(e, emit_condition(e, node->choice.condition));
    Places reads = borrow_chosen_array(e, result, node->choice.then);
    begin_else(e);
    reads |= borrow_chosen_array(e, result, node->choice.otherwise);
    end_block(e);
    return reads;
}

static Value declare_result(Emitter *e, const Type *type) {
    const Value result = atom(e, type, new_temporary(e));
    emit_line(e, "%s %s;", c_type(e, type), result.text);
    e->function.cursor->declared = result.text;
    return result;
}

// As with && and ||, C's ?: serves if neither branch needs statements.
static Value emit_conditional(Emitter *e, Node *node) {
    if (node->type->kind == TYPE_ARRAY && is_array_at_hand(node)) {
        Value result = declare_result(e, node->type);
        result.reads = borrow_chosen_array(e, result, node);
        return result;
    }
    const Condition condition = emit_condition(e, node->choice.condition);
    Line *start = e->function.cursor;
    Value result = declare_result(e, node->type);
    begin_if(e, condition);
    const Value then = emit_branch(e, result, node->choice.then);
    begin_else(e);
    const Value otherwise = emit_branch(e, result, node->choice.otherwise);
    if (withdraw_if(e, start)) {
        forget_temporary(e);
        const char *choice =
            c_text(e, "%s ? %s : %s", enclose(e, condition.value, PRECEDENCE_COMPARISON),
                   enclose(e, then, PRECEDENCE_OR), otherwise.text);
        result = derive(e, node->type, PRECEDENCE_CONDITIONAL, choice, &then, &otherwise);
        include(&result, &condition.value);
        result.may_be_narrow = then.may_be_narrow && otherwise.may_be_narrow;
        result.is_literal = then.is_literal && otherwise.is_literal;
        // tcc 0.9.27 miscompiles a ?: that is itself tested.
        result = node->type->kind == TYPE_BOOLEAN ? spill(e, result) : result;
    } else {
        end_block(e);
        result = holds_memory(node->type) ? own(e, result, true) : result;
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
        if (value.owner && value.owner == binding_of(e, constant->variable.symbol)->owner) {
            value.owner->is_temporary = true;
        }
    }
    return value;
}

static Value emit_binary(Emitter *e, Node *node) {
    const Operator op = node->binary.op;
    if (IS_ARITHMETIC(op)) {
        return emit_arithmetic(e, node);
    }
    if (IS_COMPARISON(op)) {
        return emit_comparison(e, node);
    }
    return op == OP_CONCATENATE ? emit_text(e, node) : emit_logical(e, node);
}

static Value emit_compound(Emitter *e, Node *node) {
    switch (node->kind) {
    case NODE_INDEX:
        return place_value(e, locate(e, node));
    case NODE_CALL:
        return emit_call(e, node);
    case NODE_UNARY:
        return node->unary.op == OP_NOT ? negation(e, emit_value(e, node->unary.operand))
                                        : emit_negate(e, node);
    case NODE_BINARY:
        return emit_binary(e, node);
    case NODE_CONDITIONAL:
        return emit_conditional(e, node);
    case NODE_LET:
        return emit_let(e, node);
    case NODE_ARRAY:
        return emit_array_literal(e, node);
    case NODE_FORMAT:
        return emit_text(e, node);
    case NODE_LENGTH:
        return emit_length(e, node);
    case NODE_INPUT:
        return emit_input(e, node->type, node->anchor);
    case NODE_CONVERT:
        return node->type->kind == TYPE_STRING ? emit_text(e, node)
                                               : emit_number_conversion(e, node);
    case NODE_ASSIGN:
        return emit_assignment(e, node, true);
    default:
        g_assert(node->kind == NODE_HELD);
        return e->held;
    }
}

static Value limit_depth(Emitter *e, Value value) {
    return value.depth > DEEPEST_EXPRESSION ? spill(e, value) : value;
}

// Names and literals, the commonest, are spared the copy that `limit_depth` makes.
Value emit_value(Emitter *e, Node *node) {
    switch (node->kind) {
    case NODE_INTEGER:
        return integer_value(e, node->integer.value);
    case NODE_REAL:
        return emit_real(e, node);
    case NODE_BOOLEAN:
        return atom(e, node->type, node->boolean ? "true" : "false");
    case NODE_CHARACTER:
        return atom(e, node->type, character_literal(&e->arena, node->character));
    case NODE_STRING:
        return string_value(e, node->string.bytes);
    case NODE_NAME:
        return emit_name(e, node);
    default:
        return limit_depth(e, emit_compound(e, node));
    }
}

Value emit_scalar(Emitter *e, Node *node) {
    const uint32_t mark = resource_mark(e);
    Value value = emit_value(e, node);
    if (must_release_since(e, mark)) {
        value = spill(e, value);
    }
    release_since(e, mark);
    return value;
}
