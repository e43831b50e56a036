// What the shared runtime needs from the machine: see codegen/runtime/target.h.
#pragma once

#include "codegen/machine/state.h"
#include "codegen/runtime/messages.h"

#include <stdio.h>
#include <stdlib.h>

// The build compiles the engine once for each pair of widths.
#ifndef RT_INT_BITS
#define RT_INT_BITS 64
#define RT_REAL_BITS 64
#endif

#define RT_OUT_OF_LINE G_GNUC_UNUSED __attribute__((noinline))
#define RT_SELDOM RT_OUT_OF_LINE
#define RT_FATAL RT_SELDOM __attribute__((cold, noreturn))

typedef struct {
    Machine *machine;
    const Instruction *instruction;
} rt_position;

#define RT_TRUE (at.machine->language->print.true_word)
#define RT_FALSE (at.machine->language->print.false_word)
#define RT_DECIMAL_MARK (at.machine->language->print.decimal_mark)
#define rt_scratch (at.machine->scratch)
#define rt_input (*at.machine->reader)
#define rt_discard heap_discard

static inline const Site *site_at(rt_position at) {
    return site_of(at.machine->code, at.instruction);
}

RT_FATAL G_GNUC_PRINTF(2, 3) static void rt_fail(rt_position at, const char *format, ...) {
    va_list values;
    va_start(values, format);
    at.machine->next = at.instruction;
    note_fault(at.machine, site_at(at)->offset, format, values);
    va_end(values);
    longjmp(at.machine->escape, STOP_FAULT);
}

static void *rt_obtain(void *old, size_t bytes, bool is_zeroed, rt_position at) {
    Machine *machine = at.machine;
    const uint64_t used = (uint64_t)machine->heap.bytes + machine->stack_size;
    const bool is_too_much = used + bytes > machine->host->recursion_memory && bytes < used;
    machine->next = at.instruction;
    if (is_too_much) {
        fail_if_recursing(machine, RT_MEMORY_EXHAUSTED);
    }
    const uint64_t most = machine->host->most_memory;
    const bool fits = most == 0 || (uint64_t)machine->heap.bytes + bytes <= most;
    void *memory = fits ? heap_obtain(&machine->heap, old, bytes, is_zeroed) : NULL;
    if (!memory) {
        g_clear_pointer(&machine->spare, g_free);
    }
    if (!memory && bytes < used) {
        fail_if_recursing(machine, RT_MEMORY_EXHAUSTED);
    }
    return memory;
}

// If no input has come yet, the run stops, and the instruction starts over when it resumes.
static size_t rt_receive(unsigned char *bytes, size_t room, rt_position at) {
    size_t count = 0;
    at.machine->next = at.instruction;
    if (!at.machine->host->receive(at.machine->host, (char *)bytes, room, &count)) {
        longjmp(at.machine->escape, STOP_INPUT);
    }
    return count;
}

#include "codegen/runtime/arrays.h"
#include "codegen/runtime/input.h"
#include "codegen/runtime/integers.h"
#include "codegen/runtime/patterns.h"
#include "codegen/runtime/powers.h"
