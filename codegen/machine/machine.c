// Starts and resumes the engine, and handles each event of traced code.
#include "codegen/machine/state.h"

enum {
    FIRST_STACK_SIZE = 64 * 1024,
    SPARE_SIZE = 100 * 1024,
};

static const Engine *engine_for(const Language *language) {
    if (language->integer_bits == 64) {
        g_assert(language->real_bits == 64);
        return &engine_64_64;
    }
    return language->real_bits == 64 ? &engine_32_64 : &engine_32_32;
}

static void write_output(Sink *sink, const char *bytes, size_t length) {
    Machine *machine = (Machine *)sink;
    machine->host->output.write(&machine->host->output, bytes, length);
    if (machine->observer) {
        machine->observer->output->write(machine->observer->output, bytes, length);
    }
}

Machine *machine_new(const Bytecode *code, Host *host) {
    const Engine *engine = engine_for(code->unit->language);
    const size_t stack_size = FIRST_STACK_SIZE + (size_t)code->largest_frame * REGISTER_SIZE;
    char *stack = g_malloc0(stack_size);
    Machine *machine = g_new(Machine, 1);
    *machine = (Machine){
        .output = {write_output},
        .code = code,
        .language = code->unit->language,
        .engine = engine,
        .host = host,
        .next = instruction_at(code, 0),
        .stack = stack,
        .stack_size = stack_size,
        .last_base = stack + FIRST_STACK_SIZE,
        .base = stack,
        .reader = g_malloc0(engine->reader_size),
        .spare = g_malloc(SPARE_SIZE),
        .breakpoints = g_hash_table_new(NULL, NULL),
    };
    return machine;
}

void machine_free(Machine *machine) {
    g_hash_table_unref(machine->breakpoints);
    g_free(machine->fault.message);
    g_free(machine->spare);
    g_free(machine->reader);
    heap_clear(&machine->heap);
    g_free(machine->stack);
    g_free(machine);
}

int machine_status(const Machine *machine) {
    return machine->status;
}

uint64_t machine_events(const Machine *machine) {
    return machine->events;
}

void machine_observe(Machine *machine, Observer *observer) {
    machine->observer = observer;
}

// The code that starts the program calls the entry routine. Stepping does not count that call.
static bool is_in_entry_routine(const Machine *machine) {
    return machine->base != machine->stack &&
           site_of(machine->code, slot_at(machine->base, -REGISTER_SIZE)->call)->offset ==
               NO_OFFSET;
}

bool machine_is_returning(const Machine *machine) {
    return machine->next->op == DO_STEP && machine->next->c == EVENT_RETURN &&
           !is_in_entry_routine(machine);
}

// While a routine is returning, the run counts as being in its caller.
static RunPoint run_point(const Machine *machine) {
    const Instruction *next = machine_is_returning(machine)
                                  ? slot_at(machine->base, -REGISTER_SIZE)->call
                                  : machine->next;
    const uint32_t offset = site_of(machine->code, next)->statement.start;
    const bool has_begun = machine->steps > 0;
    return (RunPoint){has_begun ? source_position(machine->code->unit->source, offset).line : 0,
                      machine->depth};
}

// Notes the line that the running call is on. False if it was on that one already.
static bool visit(Machine *machine, uint32_t line) {
    if (machine->base == machine->stack) {
        return true;
    }
    Slot *header = slot_at(machine->base, -REGISTER_SIZE);
    const bool is_new = header->line != line;
    header->line = line;
    return is_new;
}

void machine_aim(Machine *machine, Goal goal) {
    machine->goal = goal;
    machine->start = run_point(machine);
}

void machine_set_breakpoint(Machine *machine, uint32_t line, bool is_set) {
    visit(machine, run_point(machine).line);
    if (is_set) {
        g_hash_table_add(machine->breakpoints, GUINT_TO_POINTER(line));
    } else {
        g_hash_table_remove(machine->breakpoints, GUINT_TO_POINTER(line));
    }
}

// Statements that share a line make one stop, but each pass of a loop makes its own.
static bool has_reached_goal(Machine *machine, EventKind kind) {
    if (machine->goal == GOAL_END && g_hash_table_size(machine->breakpoints) == 0) {
        return false;
    }
    const RunPoint here = run_point(machine);
    const RunPoint start = machine->start;
    const bool is_fresh = visit(machine, here.line) || kind == EVENT_PASS;
    if (is_fresh && g_hash_table_contains(machine->breakpoints, GUINT_TO_POINTER(here.line))) {
        return true;
    }
    const bool has_moved =
        kind == EVENT_PASS || here.line != start.line || here.depth != start.depth;
    switch (machine->goal) {
    case GOAL_LINE:
        return has_moved;
    case GOAL_OVER:
        return has_moved && here.depth <= start.depth;
    default:
        return machine->goal == GOAL_STEP;
    }
}

Event machine_event(const Machine *machine) {
    const Instruction *step = machine->next;
    const Site *site = site_of(machine->code, step);
    Event event = {(EventKind)step->c, NULL, {0}};
    if (site->node) {
        event.symbol = site->node->kind == NODE_ROUTINE ? site->node->routine->symbol
                                                        : site->node->variable.symbol;
    }
    if (step->b >= 0) {
        event.datum = (Datum){simple_type(TYPE_INTEGER), *slot_at(machine->base, step->b)};
    } else if (step->a >= 0 && site->type->kind != TYPE_VOID) {
        event.datum = (Datum){site->type, *slot_at(machine->base, step->a)};
    }
    return event;
}

// After a call, any line counts as a new one. A tail call is no deeper than its caller, so stepping
// over it means stepping out.
static void begin_call(Machine *machine, EventKind kind) {
    machine->depth += kind == EVENT_CALL && !is_in_entry_routine(machine);
    visit(machine, 0);
    if (machine->depth == machine->start.depth) {
        machine->start.line = 0;
        if (kind == EVENT_TAIL_CALL && machine->goal == GOAL_OVER) {
            machine->goal = GOAL_OUT;
        }
    }
}

// Returns true at the goal.
static bool take_step(Machine *machine) {
    const EventKind kind = (EventKind)machine->next->c;
    const uint64_t most = machine->host->max_steps;
    if (kind <= EVENT_TAIL_CALL && machine->steps++ == most && most > 0) {
        machine_fail(machine,
                     N_("the program has not ended after %llu steps, the limit of '--max-steps'"),
                     (unsigned long long)most);
        return false;
    }
    machine->events++;
    const bool is_returning = machine_is_returning(machine);
    machine->depth -= is_returning;
    if (kind == EVENT_CALL || kind == EVENT_TAIL_CALL) {
        begin_call(machine, kind);
    }
    if (machine->observer) {
        const Event event = machine_event(machine);
        machine->observer->notice(machine->observer, machine, &event);
    }
    if (is_returning) {
        return machine->goal != GOAL_END && machine->depth < machine->start.depth;
    }
    return kind <= EVENT_PASS && has_reached_goal(machine, kind);
}

// The machine stops on a STEP, not after it, so that the host can see which statement it is in.
static Stop run_by_steps(Machine *machine, uint64_t fuel) {
    const uint64_t events_before = machine->events;
    while (!machine->has_ended && machine->events - events_before < fuel) {
        machine->next += machine->next->op == DO_STEP;
        if (machine->engine->run(machine, UINT64_MAX) == STOP_GOAL && take_step(machine)) {
            machine->goal = GOAL_END;
            return STOP_GOAL;
        }
    }
    return STOP_FUEL;
}

static Stop run_guarded(Machine *machine, uint64_t fuel) {
    switch (setjmp(machine->escape)) {
    case 0:
        return machine->code->is_traced ? run_by_steps(machine, fuel)
                                        : machine->engine->run(machine, fuel);
    case STOP_INPUT:
        return STOP_INPUT;
    default:
        return STOP_FAULT;
    }
}

Stop machine_run(Machine *machine, uint64_t fuel) {
    const Stop stop = machine->has_ended || fuel == 0 ? STOP_FUEL : run_guarded(machine, fuel);
    if (!machine->has_ended) {
        return stop;
    }
    return machine->fault.message ? STOP_FAULT : STOP_END;
}
