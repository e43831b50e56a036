// Runtime errors, and the growth of the stack, which can end in one.
#include "codegen/machine/state.h"
#include "codegen/runtime/messages.h"

#include <errno.h>
#include <stdlib.h>

enum {
    SURE_CALLS = 1100000,
    SURE_STACK_SIZE = 512 * 1024 * 1024, // the stack may always grow this far
    LEAST_GROWTH = 64 * 1024,
};

void note_fault(Machine *machine, uint32_t offset, const char *format, va_list values) {
    if (!machine->fault.message) {
        const Locale locale = machine->code->unit->diagnostics->locale;
        machine->fault = (Fault){g_strdup_vprintf(translate(locale, format), values), offset};
        machine->status = FAULT_STATUS;
        machine->has_ended = true;
    }
}

G_GNUC_PRINTF(3, 4)
static void fail_at(Machine *machine, uint32_t offset, const char *format, ...) {
    va_list values;
    va_start(values, format);
    note_fault(machine, offset, format, values);
    va_end(values);
}

void machine_fail(Machine *machine, const char *format, ...) {
    va_list values;
    va_start(values, format);
    note_fault(machine, site_of(machine->code, machine->next)->statement.start, format, values);
    va_end(values);
}

void machine_fail_output(Machine *machine, int problem) {
    const char *reason = problem == EPIPE ? RT_PIPE_CLOSED : RT_DISK_FULL;
    reason = translate(machine->code->unit->diagnostics->locale, reason);
    fail_at(machine, NO_OFFSET, RT_CANNOT_WRITE,
            problem == EPIPE || problem == ENOSPC ? reason : g_strerror(problem));
}

Fault machine_fault(const Machine *machine) {
    return machine->fault;
}

void fail_if_recursing(Machine *machine, const char *format) {
    g_clear_pointer(&machine->spare, g_free);
    CallFrame frame = machine_frame(machine);
    g_autoptr(GHashTable) calls = g_hash_table_new(NULL, NULL);
    const Node *repeated = NULL;
    do {
        const bool may_recurse = frame.next->op == DO_CALL && frame.site->node;
        if (may_recurse && !g_hash_table_add(calls, (Instruction *)frame.next)) {
            repeated = frame.site->node;
        }
    } while (!repeated && step_to_caller(machine, &frame));
    if (repeated) {
        fail_at(machine, repeated->anchor, format, repeated->call.name->text);
        g_clear_pointer(&calls, g_hash_table_unref);
        longjmp(machine->escape, STOP_FAULT);
    }
}

static bool is_deep_enough(const Machine *machine) {
    size_t calls = 0;
    for (CallFrame frame = machine_frame(machine);
         calls < SURE_CALLS && step_to_caller(machine, &frame);) {
        calls++;
    }
    return calls == SURE_CALLS;
}

void grow_stack(Machine *machine) {
    const size_t size = machine->stack_size;
    const uint64_t allowed = MIN(machine->host->recursion_memory, UINT32_MAX);
    const size_t base = (size_t)(machine->base - machine->stack);
    const size_t margin = (size_t)machine->code->largest_frame * REGISTER_SIZE;
    const size_t needed = base + (size_t)machine->next->b + margin;
    const bool may_grow = size < SURE_STACK_SIZE || !is_deep_enough(machine);
    for (size_t growth = size; may_grow && growth >= LEAST_GROWTH; growth /= 2) {
        const uint64_t wanted = MAX((uint64_t)size + growth, needed);
        char *stack = wanted <= allowed ? realloc(machine->stack, (size_t)wanted) : NULL;
        if (stack) {
            machine->stack = stack;
            machine->stack_size = (size_t)wanted;
            machine->last_base = stack + wanted - margin;
            machine->base = stack + base;
            return;
        }
    }
    fail_if_recursing(machine, RT_STACK_EXHAUSTED);
    machine_fail(machine, N_("out of memory"));
    longjmp(machine->escape, STOP_FAULT);
}
