// Loops.
#include "codegen/emitter.h"

void emit_while(Emitter *e, Node *node) {
    begin_loop(e, "");
    leave_loop_unless(e, emit_scalar(e, node->guarded.condition));
    emit_body(e, node->guarded.body);
    end_loop(e, "");
}

// For the heading of a `for`. A statement that does not fit there stays where it is emitted.
static const char *emit_clause(Emitter *e, Node *node) {
    Line *mark = e->function.cursor;
    emit_statement(e, node);
    return node->kind == NODE_ASSIGN ? withdraw_statement(e, mark) : "";
}

void emit_for(Emitter *e, Node *node) {
    begin_loop(e, emit_clause(e, node->stepped.start));
    leave_loop_unless(e, emit_scalar(e, node->stepped.condition));
    emit_body(e, node->stepped.body);
    end_loop(e, emit_clause(e, node->stepped.update));
}

typedef struct {
    const CountedLoop *loop;
    Value counter;
    Value start;
    Value limit;
    Value step;
} Count;

static bool is_constant(Value value) {
    return value.range.low == value.range.high && value.depth == 0;
}

static Value emit_step(Emitter *e, Node *node) {
    if (!node) {
        return integer_value(e, 1);
    }
    const Value step = emit_scalar(e, node);
    if (!range_has(step.range, 0)) {
        return step;
    }
    Value nonzero = checked(e, step.type, "rt_step", step, node->span.start);
    nonzero.range = step.range;
    return nonzero;
}

static Value emit_test(Emitter *e, const Count *count) {
    const bool includes_limit = count->loop->includes_limit;
    const Value up = plain_operation(e, includes_limit ? OP_LESS_OR_EQUAL : OP_LESS, count->counter,
                                     count->limit);
    const Value down = plain_operation(e, includes_limit ? OP_GREATER_OR_EQUAL : OP_GREATER,
                                       count->counter, count->limit);
    if (count->step.range.low >= 0 || count->step.range.high <= 0) {
        return count->step.range.low >= 0 ? up : down;
    }
    const char *either = text(e, "%s > 0 ? %s : %s", count->step.text, up.text, down.text);
    return derive(e, up.type, PRECEDENCE_CONDITIONAL, either, up);
}

// The values that the counter has in a body that leaves it alone.
static Range counter_range(const Emitter *e, const Count *count) {
    const Range start = count->start.range;
    const Range limit = count->limit.range;
    const bool excludes_limit = !count->loop->includes_limit;
    if (count->step.range.low >= 0 && limit.high > start.low) {
        return (Range){start.low, limit.high - excludes_limit};
    }
    if (count->step.range.high <= 0 && limit.low < start.high) {
        return (Range){limit.low + excludes_limit, start.high};
    }
    return integer_limits(e);
}

// Leaves the loop where the next value would not fit. Returns the expression that moves on.
static const char *emit_advance(Emitter *e, const Count *count, Range range) {
    const Value counter = count->counter;
    const Value step = count->step;
    Range next;
    if (!range_operate(OP_ADD, range, step.range, integer_limits(e), &next)) {
        const char *fits = text(e, "rt_can_step(%s, %s)", counter.text, step.text);
        leave_loop_unless(e, atom(e, simple_type(TYPE_BOOLEAN), fits));
    }
    if (is_constant(step) && (step.range.low == 1 || step.range.low == -1)) {
        return text(e, "%s%s", enclose(e, counter, PRECEDENCE_PRIMARY),
                    step.range.low > 0 ? "++" : "--");
    }
    return text(e, "%s += %s", counter.text, step.text);
}

// Returns the C that gives the counter its start.
static const char *bind_counter(Emitter *e, Count *count) {
    const Node *name = count->loop->counter;
    const char *type = "";
    if (count->loop->declaration) {
        bind_name(e, name->reference.symbol);
        type = text(e, "%s ", c_type(e, name->type));
    }
    count->counter = variable_value(e, name->reference.symbol, name->type);
    return text(e, "%s%s = %s", type, count->counter.text, count->start.text);
}

// Returns the counter's range at the end of the body.
static Range emit_counted_body(Emitter *e, const Node *node, const Count *count) {
    Binding *binding = binding_of(e, count->loop->counter->reference.symbol);
    if (g_hash_table_contains(e->effects->steady_loops, node)) {
        binding->range = counter_range(e, count);
    }
    const Range range = binding->range;
    emit_body(e, count->loop->body);
    binding->range = integer_limits(e);
    mark_source(e, node->span.start);
    return range;
}

static void emit_fixed_count(Emitter *e, const Node *node) {
    Count count = {.loop = node->counted};
    Operand bounds[3];
    bounds[0] = operand(e, emit_scalar(e, count.loop->start), node);
    bounds[1] = operand(e, settle(e, emit_scalar(e, count.loop->limit)), node);
    bounds[2] = operand(e, settle(e, emit_step(e, count.loop->step)), node);
    sequence(e, bounds, G_N_ELEMENTS(bounds));
    count.start = bounds[0].value;
    count.limit = bounds[1].value;
    count.step = bounds[2].value;

    const uint32_t name_mark = identifiers_mark(e->identifiers);
    begin_loop(e, bind_counter(e, &count));
    adopt_names(e, name_mark);
    leave_loop_unless(e, emit_test(e, &count));
    end_loop(e, emit_advance(e, &count, emit_counted_body(e, node, &count)));
}

// With a step that is the same on every pass, the limit is just part of the test.
static void emit_count_to_moving_limit(Emitter *e, const Node *node) {
    Count count = {.loop = node->counted, .start = emit_scalar(e, node->counted->start)};
    const uint32_t name_mark = identifiers_mark(e->identifiers);
    begin_loop(e, bind_counter(e, &count));
    adopt_names(e, name_mark);
    count.step = emit_step(e, count.loop->step);
    count.limit = emit_scalar(e, count.loop->limit);
    if (count.limit.writes) {
        count.limit = spill(e, count.limit);
    }
    leave_loop_unless(e, emit_test(e, &count));
    end_loop(e, emit_advance(e, &count, emit_counted_body(e, node, &count)));
}

// The first test needs the step too, to know which way the loop goes.
static void emit_count_by_moving_step(Emitter *e, const Node *node) {
    begin_block(e);
    Count count = {.loop = node->counted, .start = emit_scalar(e, node->counted->start)};
    line(e, "%s;", bind_counter(e, &count));
    count.limit = spill(e, emit_scalar(e, count.loop->limit));
    count.step = spill(e, emit_step(e, count.loop->step));
    begin_loop(e, "");
    leave_loop_unless(e, emit_test(e, &count));
    const Range range = emit_counted_body(e, node, &count);
    store(e, count.step, emit_step(e, count.loop->step));
    line(e, "%s;", emit_advance(e, &count, range));
    store(e, count.limit, emit_scalar(e, count.loop->limit));
    end_loop(e, "");
    end_block(e);
}

void emit_count(Emitter *e, Node *node) {
    const Node *step = node->counted->step;
    if (!node->counted->reevaluates) {
        emit_fixed_count(e, node);
    } else if (!step || (step->kind == NODE_INTEGER && step->integer.value != 0)) {
        emit_count_to_moving_limit(e, node);
    } else {
        emit_count_by_moving_step(e, node);
    }
}
