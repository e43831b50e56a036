// The machine that runs bytecode. It never waits or exits: it stops, and its host can resume it.
// The program's calls are on the machine's own stack, not on C's.
#pragma once

#include "codegen/bytecode/bytecode.h"
#include "codegen/runtime/string.h"
#include "support/sink.h"

typedef struct Machine Machine;

// The program's input, output and limits. A host makes this the first member of its own struct.
typedef struct Host {
    Sink output;
    // Gives some bytes of input, not yet decoded. A count of 0 ends it. False if none has come yet.
    bool (*receive)(struct Host *host, char *bytes, size_t room, size_t *count);
    const char *const *arguments; // the program's; ends in NULL
    uint64_t max_steps;           // of traced code; 0 for no limit
    uint64_t recursion_memory;    // a recursion is stopped before the program uses more bytes
    uint64_t most_memory;         // for its strings and arrays; 0 for no limit
} Host;

typedef enum {
    STOP_FUEL,  // it has run for as long as it was told to
    STOP_GOAL,  // it has reached its goal or a breakpoint
    STOP_INPUT, // it needs input, and will ask again when it resumes
    STOP_END,
    STOP_FAULT,
} Stop;

enum {
    FAULT_STATUS = 70
};

// `code` and `host` must outlive the machine. It may be freed at any stop.
Machine *machine_new(const Bytecode *code, Host *host);
void machine_free(Machine *machine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Machine, machine_free)

// `fuel` limits how long it runs. It counts events in traced code, and jumps and calls otherwise.
Stop machine_run(Machine *machine, uint64_t fuel);

// After STOP_END or STOP_FAULT.
int machine_status(const Machine *machine);

// Ends the run with a runtime error where it has stopped. `format` is English.
void machine_fail(Machine *machine, const char *format, ...) G_GNUC_PRINTF(2, 3);
// Likewise, for output that the host could not write. `problem` is an errno.
void machine_fail_output(Machine *machine, int problem);

typedef struct {
    char *message;   // NULL unless there has been a runtime error
    uint32_t offset; // or NO_OFFSET
} Fault;

Fault machine_fault(const Machine *machine);

// Stepping, in traced code. It stops before a statement or a loop's test. Every goal but GOAL_END
// is also reached when the call in which it was set returns.

typedef enum {
    GOAL_END,
    GOAL_STEP, // the next one, on any line
    GOAL_LINE, // another line, a new pass, or another call
    GOAL_OVER, // likewise, but not inside a call that is made from here
    GOAL_OUT,  // of this call
} Goal;

// The goal lasts through other stops, until it or a breakpoint is reached.
void machine_aim(Machine *machine, Goal goal);
void machine_set_breakpoint(Machine *machine, uint32_t line, bool is_set);
// How many there have been. A new run with the same input and that much fuel stops at this point.
uint64_t machine_events(const Machine *machine);
// True if it has stopped as a call returns. That call's frame is still the first, and machine_event
// has its result.
bool machine_is_returning(const Machine *machine);

// Inspecting a machine that has stopped, or that is reporting an event.

typedef struct {
    char *items; // the elements; of a matrix, its rows
    int64_t length;
} Array;

// What a register holds.
typedef union {
    int64_t integer; // a boolean or a character too
    double real;
    rt_string string;
    Array array;
    struct {
        char *element;   // NULL for a register, since the stack may move
        uint32_t offset; // of that register in the stack, in bytes
        TypeKind kind;   // of that element
    } address;
    struct {                     // the slot just before a frame
        const Instruction *call; // the return address
        uint32_t line;           // of its latest step, while there are breakpoints
    };
    uint64_t words[2];
} Slot;

// A value with its type. It is valid until the machine runs again.
typedef struct {
    const Type *type; // NULL if the variable has not been assigned yet
    Slot slot;
} Datum;

typedef struct {
    const Symbol *routine;   // NULL in the code that starts the program
    const Instruction *next; // in a caller, its CALL
    const Site *site;        // of `next`
    size_t base;             // where its registers are on the stack
} CallFrame;

CallFrame machine_frame(const Machine *machine);
// Moves to the frame's caller. False if it has none.
bool machine_caller(const Machine *machine, CallFrame *frame);

// A list of Symbol: the globals, then the parameters and locals, without those that are shadowed.
GPtrArray *visible_variables(const Machine *machine, CallFrame frame);
Datum variable_datum(const Machine *machine, CallFrame frame, const Symbol *variable);
Datum element_datum(const Machine *machine, Datum array, int64_t index);
// As the language prints it, but reals are not rounded. After `most_elements` it writes "...".
void write_datum(Machine *machine, Datum datum, int64_t most_elements, Sink *sink);

typedef struct {
    EventKind kind;
    const Symbol *symbol; // the routine that is called or returns, or the variable that changed
    Datum datum;          // the value returned, tested or read; the index that changed; or no type
} Event;

// The event at which traced code has stopped.
Event machine_event(const Machine *machine);

// Receives each event of traced code. Its owner makes it the first member of a struct.
typedef struct Observer {
    void (*notice)(struct Observer *observer, Machine *machine, const Event *event);
    Sink *output; // gets a copy of the program's output
} Observer;

void machine_observe(Machine *machine, Observer *observer);
