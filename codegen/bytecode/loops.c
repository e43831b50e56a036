// Loops. The test comes after the body, so that a pass takes one jump.
#include "codegen/bytecode/generator.h"

void gen_while(Generator *g, Node *condition, Node *body, Node *update) {
    const Span heading = g->out->statement;
    Label test = {0};
    put_goto(g->out, &test);
    Label top = loop_label(g->out);
    gen_branch(g, body);
    if (update) {
        gen_branch(g, update);
    }
    place_label(g->out, &test);
    put_step(g->out, EVENT_PASS, heading);
    const Node *earlier_call = g->recursive_call;
    gen_test(g, condition, true, &top);
    g->recursive_call = earlier_call;
}

IndexLoop gen_index_loop(Generator *g, Register array) {
    IndexLoop loop = {array, .index = new_registers(g->out, 1)};
    if (g->effects->has_late_globals) { // a global array is empty until it is initialized
        put(g->out, DO_LENGTH, loop.index, array, 0);
        put_jump(g->out, DO_IF_EQUAL_K, loop.index, 0, &loop.end);
    }
    put_integer(g->out, loop.index, 0);
    loop.body = loop_label(g->out);
    return loop;
}

void gen_next_index(Generator *g, IndexLoop *loop) {
    put_jump(g->out, DO_NEXT_INDEX, loop->index, loop->array, &loop->body);
    place_label(g->out, &loop->end);
}

typedef struct {
    const CountedLoop *loop;
    Location counter;
    Register limit;     // the next register holds the step
    int32_t known_step; // 0 unless the step is a constant
    Label body;
    Label end;
} CountCode;

static void gen_step(Generator *g, const CountCode *count) {
    Node *step = count->loop->step;
    if (count->known_step) {
        put_integer(g->out, count->limit + 1, count->known_step);
    } else {
        gen_value(g, step, count->limit + 1);
        put_at(g->out, (Site){.offset = step->span.start}, DO_CHECK_STEP, count->limit + 1, 0, 0);
    }
}

// Leaves the loop if the counter is past the limit.
static void gen_limit_test(Generator *g, CountCode *count) {
    const Operator above = count->loop->includes_limit ? OP_GREATER : OP_GREATER_OR_EQUAL;
    const Operator below = mirrored_comparison(above);
    const Register counter = gen_loaded(g, count->counter);
    if (count->known_step) {
        gen_integer_jump(g, count->known_step > 0 ? above : below, counter, count->limit,
                         &count->end);
        return;
    }
    Label down = {0};
    Label within = {0};
    put_jump(g->out, DO_IF_LESS_K, count->limit + 1, 0, &down);
    gen_integer_jump(g, above, counter, count->limit, &count->end);
    put_goto(g->out, &within);
    place_label(g->out, &down);
    gen_integer_jump(g, below, counter, count->limit, &count->end);
    place_label(g->out, &within);
}

// The general case: the counter is not in a register, the limit may change, or the code is traced.
static void gen_next_count(Generator *g, CountCode *count, Label *test) {
    if (count->loop->reevaluates && !count->known_step) {
        gen_step(g, count);
    }
    const Register counter = gen_loaded(g, count->counter);
    put_jump(g->out, DO_ADVANCE, counter, count->limit + 1, &count->end);
    gen_store(g, count->counter, counter);
    gen_change(g, count->loop->counter->reference.symbol, NULL);
    if (count->loop->reevaluates) {
        gen_value(g, count->loop->limit, count->limit);
    }
    put_goto(g->out, test);
}

void gen_count(Generator *g, const Node *node) {
    const CountedLoop *loop = node->counted;
    const Symbol *variable = loop->counter->reference.symbol;
    const uint32_t declaration = g->out->code->instructions->len;
    if (loop->declaration) {
        gen_storage(g, variable);
    }
    CountCode count = {loop, variable_location(g, variable), new_registers(g->out, 2),
                       .known_step = 1};
    if (loop->step && !is_small_constant(loop->step, &count.known_step)) {
        count.known_step = 0;
    }
    const Register start = gen_operand(g, loop->start, ~(VarSet)0);
    if (loop->reevaluates) {
        gen_store(g, count.counter, start);
    }
    gen_value(g, loop->limit, count.limit);
    gen_step(g, &count);
    if (!loop->reevaluates) {
        gen_store(g, count.counter, start);
    }
    if (loop->declaration) {
        begin_lifetime(g->out, variable, declaration);
    }
    gen_change(g, variable, NULL);

    Label test = loop_label(g->out);
    gen_limit_test(g, &count);
    count.body = loop_label(g->out);
    gen_branch(g, loop->body);
    put_step(g->out, EVENT_PASS, node->span);
    if (loop->reevaluates || count.counter.kind != LOCATION_REGISTER || g->out->code->is_traced) {
        gen_next_count(g, &count, &test);
    } else {
        put_jump(g->out, loop->includes_limit ? DO_COUNT_TO : DO_COUNT_UNTIL, count.counter.reg,
                 count.limit, &count.body);
    }
    place_label(g->out, &count.end);
}
