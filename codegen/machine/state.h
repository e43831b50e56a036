// What the files of the machine share.
#pragma once

#include "codegen/machine/heap.h"
#include "codegen/machine/machine.h"

#include <setjmp.h>

G_STATIC_ASSERT(sizeof(Slot) == REGISTER_SIZE);

// The part that depends on the widths of the language's numbers: see engine.c.
typedef struct {
    // STOP_GOAL means that it has reached a STEP. An error or a wait for input jumps to `escape`.
    Stop (*run)(Machine *machine, uint64_t fuel);
    Slot (*element)(const char *items, int64_t index, TypeKind kind);
    void (*write)(Machine *machine, Datum datum, int64_t most_elements, Sink *sink);
    size_t reader_size;
} Engine;

extern const Engine engine_64_64;
extern const Engine engine_32_64;
extern const Engine engine_32_32;

// A point that a run has reached.
typedef struct {
    uint32_t line;
    uint32_t depth;
} RunPoint;

struct Machine {
    Sink output; // to the host and the observer
    const Bytecode *code;
    const Language *language;
    const Engine *engine;
    Host *host;

    const Instruction *next;
    char *stack; // the globals are at its start
    size_t stack_size;
    char *last_base; // the highest that leaves room for any frame
    char *base;      // of the running call's registers
    Heap heap;
    struct rt_reader *reader;
    char scratch[RT_SCRATCH_SIZE];

    char *spare; // freed when memory runs out, so that the error can be reported
    jmp_buf escape;
    bool has_ended;
    int status;
    Fault fault;

    Observer *observer;
    uint64_t steps;
    uint64_t events; // including the steps
    uint32_t depth;  // of calls
    Goal goal;
    RunPoint start;          // where the goal was set
    GHashTable *breakpoints; // a set of lines
};

// faults.c

// Ends the run with a runtime error. `format` is in English, and is translated.
void note_fault(Machine *machine, uint32_t offset, const char *format, va_list values)
    G_GNUC_PRINTF(3, 0);
// If a recursion is under way, reports it and jumps to `escape`. `format` takes its routine's name.
void fail_if_recursing(Machine *machine, const char *format);
// Makes room for the CALL that is next. If it cannot, it reports an error and jumps to `escape`.
void grow_stack(Machine *machine);

// inspection.c

static inline Slot *slot_at(char *base, int32_t operand) {
    return (Slot *)(base + operand);
}

// Like machine_caller, and quicker, since it leaves `routine` as it is.
bool step_to_caller(const Machine *machine, CallFrame *frame);
