// Loops.
#include "codegen/translation/emitter.h"

void emit_while(Emitter *e, Node *node) {
    begin_loop(e->b, node, "");
    leave_loop_unless(e->b, emit_condition(e, node->guarded.condition));
    emit_body(e, node->guarded.body);
    end_loop(e->b, "");
}

// Returns the statement's C for the heading of a `for`. If it cannot go there, emits it and gives
// "".
static const char *emit_clause(Emitter *e, Node *node) {
    Line *mark = e->c->cursor;
    emit_statement(e, node);
    return node->kind == NODE_ASSIGN ? remove_statement(e->c, mark) : "";
}

void emit_for(Emitter *e, Node *node) {
    const char *start = emit_clause(e, node->stepped.start);
    begin_loop(e->b, node, start);
    leave_loop_unless(e->b, emit_condition(e, node->stepped.condition));
    emit_body(e, node->stepped.body);
    end_loop(e->b, emit_clause(e, node->stepped.update));
}

// A counted loop.
typedef struct {
    const CountedLoop *loop;
    const Symbol *variable;
    CExpr counter;
    CExpr start;
    CExpr limit;
    CExpr step;
} CountExprs;

static CExpr emit_step(Emitter *e, Node *node) {
    if (!node) {
        return integer_value(e->b, 1);
    }
    const CExpr step = emit_scalar(e, node);
    if (!may_be(step.bounds, 0)) {
        return step;
    }
    CExpr nonzero = checked(e->b, step.type, "rt_step", step, node->span.start);
    nonzero.bounds = step.bounds;
    return nonzero;
}

static ChangeKind direction(const CountExprs *count) {
    if (count->step.bounds.low >= 0) {
        return CHANGE_UP;
    }
    return count->step.bounds.high <= 0 ? CHANGE_DOWN : CHANGE_ANY;
}

static void emit_test(Emitter *e, const CountExprs *count) {
    const Operator up = count->loop->includes_limit ? OP_LESS_OR_EQUAL : OP_LESS;
    const Operator down = count->loop->includes_limit ? OP_GREATER_OR_EQUAL : OP_GREATER;
    const Operator op = direction(count) == CHANGE_DOWN ? down : up;
    CExpr test = comparison(e->b, op, count->counter, count->limit);
    if (direction(count) == CHANGE_ANY) {
        test.text = c_text(e->c, "%s > 0 ? %s : %s", count->step.text, test.text,
                           comparison(e->b, down, count->counter, count->limit).text);
        test.precedence = PRECEDENCE_CONDITIONAL;
    } else {
        learn_comparison(e->facts, count->loop->counter, op, count->limit.bounds);
    }
    leave_loop_unless(e->b, (Condition){.value = test});
}

// Leaves the loop if the next value would not fit. Returns the C that advances the counter.
static const char *emit_advance(Emitter *e, const CountExprs *count) {
    const CExpr counter = count->counter;
    const Bounds step = count->step.bounds;
    Bounds next;
    if (!bounds_operate(OP_ADD, variable_bounds(e->facts, count->variable), step, e->facts->limits,
                        &next)) {
        const char *fits = c_text(e->c, "rt_can_step(%s, %s)", counter.text, count->step.text);
        leave_loop_unless(e->b, (Condition){.value = atom(e->b, simple_type(TYPE_BOOLEAN), fits)});
    }
    note_change(e->facts, count->variable, direction(count));
    if (step.low == step.high && (step.low == 1 || step.low == -1)) {
        return c_text(e->c, "%s%s", enclose(e->b, counter, PRECEDENCE_PRIMARY),
                      step.low > 0 ? "++" : "--");
    }
    return c_text(e->c, "%s += %s", counter.text, count->step.text);
}

// Returns the C that gives the counter its start.
static const char *start_counter(Emitter *e, CountExprs *count) {
    const char *declaration = "";
    if (count->loop->declaration) {
        bind_name(e->b, count->variable);
        declaration = c_text(e->c, "%s ", c_type(e->b, count->variable->type));
    }
    count->counter = variable_value(e->b, count->variable);
    note_change(e->facts, count->variable, CHANGE_ANY);
    learn(e->facts, count->variable, count->start.bounds);
    return c_text(e->c, "%s%s = %s", declaration, count->counter.text, count->start.text);
}

static void begin_count(Emitter *e, const Node *node, CountExprs *count) {
    const uint32_t name_mark = identifiers_mark(e->c->identifiers);
    const char *start = start_counter(e, count);
    note_change(e->facts, count->variable, direction(count));
    begin_loop(e->b, node, start);
    give_names_to_loop(e->b, name_mark);
}

static void emit_pass(Emitter *e, const Node *node, const CountExprs *count) {
    emit_test(e, count);
    emit_body(e, count->loop->body);
    mark_source(e->c, node->span.start);
}

static void count_to_fixed_limit(Emitter *e, const Node *node, CountExprs *count) {
    Operand values[3];
    values[0] = operand(e->b, count->start, node);
    values[1] = operand(e->b, make_stable(e->b, emit_scalar(e, count->loop->limit)), node);
    values[2] = operand(e->b, make_stable(e->b, emit_step(e, count->loop->step)), node);
    sequence(e->b, values, G_N_ELEMENTS(values));
    count->start = values[0].value;
    count->limit = values[1].value;
    count->step = values[2].value;

    begin_count(e, node, count);
    emit_pass(e, node, count);
    end_loop(e->b, emit_advance(e, count));
}

// With a step that is the same on every pass, the limit is just part of the test.
static void count_to_moving_limit(Emitter *e, const Node *node, CountExprs *count) {
    count->step = emit_step(e, count->loop->step);
    begin_count(e, node, count);
    count->limit = emit_scalar(e, count->loop->limit);
    if (count->limit.writes) {
        count->limit = to_temp(e->b, count->limit);
    }
    emit_pass(e, node, count);
    end_loop(e->b, emit_advance(e, count));
}

// The first test needs the step too, to know which way the loop goes.
static void count_by_moving_step(Emitter *e, const Node *node, CountExprs *count) {
    begin_block(e->b);
    emit_line(e->c, "%s;", start_counter(e, count));
    count->limit = to_temp(e->b, emit_scalar(e, count->loop->limit));
    count->step = to_temp(e->b, emit_step(e, count->loop->step));
    count->limit.bounds = count->step.bounds = e->facts->limits;
    note_change(e->facts, count->variable, CHANGE_ANY);
    begin_loop(e->b, node, "");
    emit_pass(e, node, count);
    store(e->b, count->step, emit_step(e, count->loop->step));
    emit_line(e->c, "%s;", emit_advance(e, count));
    store(e->b, count->limit, emit_scalar(e, count->loop->limit));
    end_loop(e->b, "");
    end_block(e->b);
}

void emit_count(Emitter *e, Node *node) {
    const CountedLoop *loop = node->counted;
    CountExprs count = {
        .loop = loop,
        .variable = loop->counter->reference.symbol,
        .start = emit_scalar(e, loop->start),
    };
    if (!loop->reevaluates) {
        count_to_fixed_limit(e, node, &count);
    } else if (!loop->step ||
               (loop->step->kind == NODE_INTEGER && loop->step->integer.value != 0)) {
        count_to_moving_limit(e, node, &count);
    } else {
        count_by_moving_step(e, node, &count);
    }
}
