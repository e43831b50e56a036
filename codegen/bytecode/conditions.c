// Conditions, which become jumps rather than values.
#include "codegen/bytecode/generator.h"

// There are no instructions for `>` and `>=` on two registers: those are swapped.
static const struct {
    Opcode on_integers;
    Opcode on_constant;
    Opcode on_reals;
    Opcode unless_reals;
} jumps[OPERATOR_COUNT] = {
    [OP_EQUAL] = {DO_IF_EQUAL, DO_IF_EQUAL_K, DO_IF_EQUAL_REALS, DO_UNLESS_EQUAL},
    [OP_NOT_EQUAL] = {DO_IF_NOT_EQUAL, DO_IF_NOT_EQUAL_K, DO_UNLESS_EQUAL, DO_IF_EQUAL_REALS},
    [OP_LESS] = {DO_IF_LESS, DO_IF_LESS_K, DO_IF_LESS_REALS, DO_UNLESS_LESS},
    [OP_LESS_OR_EQUAL] = {DO_IF_AT_MOST, DO_IF_AT_MOST_K, DO_IF_AT_MOST_REALS, DO_UNLESS_AT_MOST},
    [OP_GREATER] = {DO_IF_LESS, DO_IF_GREATER_K, DO_IF_LESS_REALS, DO_UNLESS_LESS},
    [OP_GREATER_OR_EQUAL] = {DO_IF_AT_MOST, DO_IF_AT_LEAST_K, DO_IF_AT_MOST_REALS,
                             DO_UNLESS_AT_MOST},
};

static void put_comparison(Generator *g, Opcode jump, Operator op, Register left, Register right,
                           Label *label) {
    const bool is_swapped = op == OP_GREATER || op == OP_GREATER_OR_EQUAL;
    put_jump(g->out, jump, is_swapped ? right : left, is_swapped ? left : right, label);
}

void gen_integer_jump(Generator *g, Operator op, Register left, Register right, Label *label) {
    put_comparison(g, jumps[op].on_integers, op, left, right, label);
}

static void gen_comparison(Generator *g, const Node *node, bool outcome, Label *label) {
    const Operator op = outcome ? node->binary.op : opposite_comparison(node->binary.op);
    Node *first = node->binary.left;
    Node *second = node->binary.right;
    const InUse mark = g->out->in_use;
    int32_t constant = 0;
    if (is_small_constant(second, &constant)) {
        put_jump(g->out, jumps[op].on_constant, gen_operand(g, first, 0), constant, label);
    } else if (is_small_constant(first, &constant)) {
        put_jump(g->out, jumps[mirrored_comparison(op)].on_constant, gen_operand(g, second, 0),
                 constant, label);
    } else {
        const Register left = gen_operand(g, first, expression_writes(g->effects, second));
        const Register right = gen_operand(g, second, 0);
        if (first->type->kind == TYPE_REAL) {
            const Operator written = node->binary.op;
            put_comparison(g, outcome ? jumps[written].on_reals : jumps[written].unless_reals,
                           written, left, right, label);
        } else if (first->type->kind == TYPE_STRING) {
            const Register order = new_registers(g->out, 1);
            put(g->out, DO_COMPARE, order, left, right);
            end_scope(g->out, mark); // before the jump, so that both paths free the strings
            put_jump(g->out, jumps[op].on_constant, order, 0, label);
        } else {
            gen_integer_jump(g, op, left, right, label);
        }
    }
    end_scope(g->out, mark);
}

static void gen_logic(Generator *g, const Node *node, bool outcome, Label *label) {
    const bool decisive = node->binary.op == OP_OR;
    Label end = {0};
    gen_jump_if(g, node->binary.left, decisive, outcome == decisive ? label : &end);
    const Node *earlier_call = g->recursive_call;
    gen_jump_if(g, node->binary.right, outcome, label);
    g->recursive_call = earlier_call;
    place_label(g->out, &end);
}

// If `is_reported`, traced code reports the outcome.
static void jump_on_value(Generator *g, Node *node, bool outcome, Label *label, bool is_reported) {
    const InUse mark = g->out->in_use;
    const Register value = gen_operand(g, node, 0);
    if (is_reported) {
        put_event(g->out, EVENT_TEST, (Site){.type = node->type}, value, NO_REGISTER);
    }
    put_jump(g->out, outcome ? DO_IF_NOT_EQUAL_K : DO_IF_EQUAL_K, value, false, label);
    end_scope(g->out, mark);
}

void gen_jump_if(Generator *g, Node *condition, bool outcome, Label *label) {
    if (condition->kind == NODE_UNARY) {
        gen_jump_if(g, condition->unary.operand, !outcome, label);
    } else if (condition->kind != NODE_BINARY) {
        jump_on_value(g, condition, outcome, label, false);
    } else if (IS_COMPARISON(condition->binary.op)) {
        gen_comparison(g, condition, outcome, label);
    } else {
        gen_logic(g, condition, outcome, label);
    }
}

void gen_test(Generator *g, Node *condition, bool outcome, Label *label) {
    if (g->out->code->is_traced) {
        jump_on_value(g, condition, outcome, label, true);
    } else {
        gen_jump_if(g, condition, outcome, label);
    }
}

void gen_choice(Generator *g, Node *node, Register target, Filler *filler) {
    Label otherwise = {0};
    Label end = {0};
    gen_jump_if(g, node->choice.condition, false, &otherwise);
    const Node *earlier_call = g->recursive_call;
    filler(g, node->choice.then, target);
    put_goto(g->out, &end);
    place_label(g->out, &otherwise);
    g->recursive_call = earlier_call;
    filler(g, node->choice.otherwise, target);
    g->recursive_call = earlier_call;
    place_label(g->out, &end);
}
