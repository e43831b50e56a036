// What is known of each integer variable at the point being emitted. A fact comes from an
// assignment or a test, and lasts to the end of its block or until the variable changes. A loop
// counts as making all its changes before its first pass.
#include "codegen/emitter.h"

enum {
    DEEPEST_TEST = 6 // of the operators in a condition that are looked into
};

// How to put back what was known before a fact was learnt.
struct Fact {
    Fact *previous;
    Binding *binding;
    Bounds bounds;
    uint32_t rises;
    uint32_t falls;
};

// The others can change out of sight, in a call.
static bool is_followed(const Emitter *e, const Symbol *variable) {
    const VariableEffects *known = effects_on(e->effects, variable);
    return variable->type->kind == TYPE_INTEGER && !known->is_shared &&
           !(variable->is_global && known->is_written);
}

void learn(Emitter *e, const Symbol *variable, Bounds bounds) {
    if (is_followed(e, variable)) {
        Binding *binding = binding_of(e, variable);
        Fact *fact = ARENA_NEW(&e->arena, Fact);
        *fact = (Fact){e->facts, binding, binding->bounds, binding->rises, binding->falls};
        e->facts = fact;
        binding->bounds = bounds;
    }
}

void forget_facts_since(Emitter *e, const Fact *mark) {
    for (; e->facts != mark; e->facts = e->facts->previous) {
        const Fact *fact = e->facts;
        Binding *binding = fact->binding;
        const Change since = (binding->rises != fact->rises ? CHANGE_UP : 0) |
                             (binding->falls != fact->falls ? CHANGE_DOWN : 0);
        binding->bounds = bounds_after(fact->bounds, since, integer_limits(e));
    }
}

void note_change(Emitter *e, const Symbol *variable, Change change) {
    Binding *binding = binding_of(e, variable);
    binding->rises += (change & CHANGE_UP) != 0;
    binding->falls += (change & CHANGE_DOWN) != 0;
    binding->bounds = bounds_after(binding->bounds, change, integer_limits(e));
}

void note_loop(Emitter *e, const Node *loop) {
    uint32_t count = 0;
    const Write *writes = loop_writes(e->effects, loop, &count);
    for (uint32_t i = 0; i < count; i++) {
        note_change(e, writes[i].variable, writes[i].change);
    }
}

Bounds as_new_base(Emitter *e, Bounds bounds) {
    bounds = between(bounds.low, bounds.high);
    bounds.base = ++e->base_count & INT32_MAX;
    bounds.is_exact = true;
    return bounds;
}

Bounds variable_bounds(Emitter *e, const Symbol *variable) {
    const Binding *binding = binding_of(e, variable);
    if (binding->bounds.base == 0) {
        learn(e, variable, as_new_base(e, binding->bounds));
    }
    return binding->bounds;
}

// Of an expression that has just been evaluated, and changed nothing.
static Bounds estimate(Emitter *e, const Node *node, uint32_t depth) {
    Bounds bounds = integer_limits(e);
    if (node->kind == NODE_INTEGER) {
        bounds = between(node->integer.value, node->integer.value);
    } else if (node->kind == NODE_NAME) {
        bounds = variable_bounds(e, node->reference.symbol);
    } else if (node->kind == NODE_LENGTH && node->operand->kind == NODE_NAME &&
               node->operand->type->kind == TYPE_ARRAY) {
        const Node *array = node->operand;
        bounds = array_length(e, variable_value(e, array->reference.symbol, array->type), 0).bounds;
    } else if (node->kind == NODE_BINARY && depth < DEEPEST_TEST) {
        const Bounds left = estimate(e, node->binary.left, depth + 1);
        const Bounds right = estimate(e, node->binary.right, depth + 1);
        bounds_operate(node->binary.op, left, right, integer_limits(e), &bounds);
    }
    return bounds;
}

void learn_comparison(Emitter *e, const Node *side, Operator op, Bounds other) {
    if (side->kind == NODE_NAME) {
        const Symbol *variable = side->reference.symbol;
        learn(e, variable, bounds_narrow(variable_bounds(e, variable), op, other));
    }
}

static void learn_from_integers(Emitter *e, const Node *comparison, bool holds) {
    static const struct {
        Operator opposite;
        Operator mirror;
    } comparisons[OPERATOR_COUNT] = {
        [OP_EQUAL] = {OP_NOT_EQUAL, OP_EQUAL},
        [OP_NOT_EQUAL] = {OP_EQUAL, OP_NOT_EQUAL},
        [OP_LESS] = {OP_GREATER_OR_EQUAL, OP_GREATER},
        [OP_LESS_OR_EQUAL] = {OP_GREATER, OP_GREATER_OR_EQUAL},
        [OP_GREATER] = {OP_LESS_OR_EQUAL, OP_LESS},
        [OP_GREATER_OR_EQUAL] = {OP_LESS, OP_LESS_OR_EQUAL},
    };
    const Operator op = holds ? comparison->binary.op : comparisons[comparison->binary.op].opposite;
    const Bounds left = estimate(e, comparison->binary.left, 0);
    const Bounds right = estimate(e, comparison->binary.right, 0);
    learn_comparison(e, comparison->binary.left, op, right);
    learn_comparison(e, comparison->binary.right, comparisons[op].mirror, left);
}

static void learn_from(Emitter *e, const Node *test, bool holds, uint32_t depth) {
    if (test->kind == NODE_UNARY && depth < DEEPEST_TEST) {
        learn_from(e, test->unary.operand, !holds, depth + 1);
    }
    if (test->kind != NODE_BINARY || depth >= DEEPEST_TEST) {
        return;
    }
    if (test->binary.op == (holds ? OP_AND : OP_OR)) {
        learn_from(e, test->binary.left, holds, depth + 1);
        learn_from(e, test->binary.right, holds, depth + 1);
    } else if (test->binary.left->type->kind == TYPE_INTEGER) {
        learn_from_integers(e, test, holds);
    }
}

void learn_outcome(Emitter *e, Condition condition, bool holds) {
    if (condition.test) {
        learn_from(e, condition.test, holds != condition.is_negated, 0);
    }
}
