#include "codegen/knowledge/facts.h"

enum {
    DEEPEST_TEST = 6 // operators below this depth in a condition are ignored
};

// What was known before a fact was learnt, so that the fact can be undone.
typedef struct {
    Known *known;
    Known before;
} Fact;

Facts facts_new(Unit *unit, const Effects *effects) {
    const int64_t largest = largest_integer(unit->language);
    return (Facts){
        .effects = effects,
        .limits = between(-largest - 1, largest),
        .known = ARENA_ARRAY(&unit->arena, Known, unit->symbol_count),
        .learnt = g_array_new(FALSE, FALSE, sizeof(Fact)),
    };
}

void facts_clear(Facts *facts) {
    g_array_unref(facts->learnt);
}

void reset_facts(Facts *facts, const Symbol *variable) {
    *known_of(facts, variable) = (Known){
        .bounds = variable->has_value ? between(variable->value, variable->value) : facts->limits,
    };
}

// A call could change any other variable without this analysis seeing it.
static bool is_tracked(const Facts *facts, const Symbol *variable) {
    const VariableEffects *known = effects_on(facts->effects, variable);
    return variable->type->kind == TYPE_INTEGER && !known->is_shared &&
           !(variable->is_global && known->is_written);
}

void learn(Facts *facts, const Symbol *variable, Bounds bounds) {
    if (is_tracked(facts, variable)) {
        if (facts->count == facts->learnt->len) {
            g_array_set_size(facts->learnt, facts->count + 1);
        }
        Known *known = known_of(facts, variable);
        g_array_index(facts->learnt, Fact, facts->count++) = (Fact){known, *known};
        known->bounds = bounds;
    }
}

void forget_facts_since(Facts *facts, uint32_t mark) {
    while (facts->count > mark) {
        const Fact *fact = &g_array_index(facts->learnt, Fact, --facts->count);
        const ChangeKind since = (fact->known->rises != fact->before.rises ? CHANGE_UP : 0) |
                                 (fact->known->falls != fact->before.falls ? CHANGE_DOWN : 0);
        fact->known->bounds = bounds_after(fact->before.bounds, since, facts->limits);
    }
}

void note_change(Facts *facts, const Symbol *variable, ChangeKind change) {
    Known *known = known_of(facts, variable);
    known->rises += (change & CHANGE_UP) != 0;
    known->falls += (change & CHANGE_DOWN) != 0;
    known->bounds = bounds_after(known->bounds, change, facts->limits);
}

void note_loop(Facts *facts, const Node *loop) {
    const Span *span = g_hash_table_lookup(facts->effects->loops, loop);
    for (uint32_t i = 0; span && i < span_length(*span); i++) {
        const Write write = g_array_index(facts->effects->writes, Write, span->start + i);
        note_change(facts, write.variable, write.change);
    }
}

Bounds as_new_base(Facts *facts, Bounds bounds) {
    bounds = between(bounds.low, bounds.high);
    bounds.base = ++facts->base_count & INT32_MAX;
    bounds.is_exact = true;
    return bounds;
}

Bounds variable_bounds(Facts *facts, const Symbol *variable) {
    const Known *known = known_of(facts, variable);
    if (known->bounds.base == 0) {
        learn(facts, variable, as_new_base(facts, known->bounds));
    }
    return known->bounds;
}

Bounds bounds_of_length(const Facts *facts, const Type *type, const Bounds *known) {
    if (type->length != LENGTH_UNKNOWN) {
        return between(type->length, type->length);
    }
    // A global array has length zero until its declaration is reached.
    return known ? *known : between(facts->effects->has_late_globals ? 0 : 1, facts->limits.high);
}

// The bounds of an expression that has just been evaluated, and that assigned nothing.
static Bounds estimate(Facts *facts, const Node *node, uint32_t depth) {
    Bounds bounds = facts->limits;
    if (node->kind == NODE_INTEGER) {
        bounds = between(node->integer.value, node->integer.value);
    } else if (node->kind == NODE_NAME) {
        bounds = variable_bounds(facts, node->reference.symbol);
    } else if (node->kind == NODE_LENGTH && node->operand->kind == NODE_NAME &&
               node->operand->type->kind == TYPE_ARRAY) {
        const Node *array = node->operand;
        bounds =
            bounds_of_length(facts, array->type, known_of(facts, array->reference.symbol)->lengths);
    } else if (node->kind == NODE_BINARY && depth < DEEPEST_TEST) {
        const Bounds left = estimate(facts, node->binary.left, depth + 1);
        const Bounds right = estimate(facts, node->binary.right, depth + 1);
        bounds_operate(node->binary.op, left, right, facts->limits, &bounds);
    }
    return bounds;
}

void learn_comparison(Facts *facts, const Node *side, Operator op, Bounds other) {
    if (side->kind == NODE_NAME) {
        const Symbol *variable = side->reference.symbol;
        learn(facts, variable, bounds_narrow(variable_bounds(facts, variable), op, other));
    }
}

static void learn_from(Facts *facts, const Node *test, bool holds, uint32_t depth) {
    if (test->kind == NODE_UNARY && depth < DEEPEST_TEST) {
        learn_from(facts, test->unary.operand, !holds, depth + 1);
    }
    if (test->kind != NODE_BINARY || depth >= DEEPEST_TEST) {
        return;
    }
    if (test->binary.op == (holds ? OP_AND : OP_OR)) {
        learn_from(facts, test->binary.left, holds, depth + 1);
        learn_from(facts, test->binary.right, holds, depth + 1);
    } else if (test->binary.left->type->kind == TYPE_INTEGER) {
        const Operator op = holds ? test->binary.op : opposite_comparison(test->binary.op);
        const Bounds left = estimate(facts, test->binary.left, 0);
        const Bounds right = estimate(facts, test->binary.right, 0);
        learn_comparison(facts, test->binary.left, op, right);
        learn_comparison(facts, test->binary.right, mirrored_comparison(op), left);
    }
}

void learn_outcome(Facts *facts, const Node *test, bool holds) {
    learn_from(facts, test, holds, 0);
}
