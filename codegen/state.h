// What the emitter keeps track of.
#pragma once

#include "codegen/emit.h"
#include "codegen/identifiers.h"
#include "codegen/unread.h"
#include "codegen/value.h"

// What the C program has for a symbol.
typedef struct {
    const char *name;
    const char *assigned_flag; // where the symbol `tracks_assignment`
    Resource *owner;
    const Bounds *lengths; // of an array
    bool is_mentioned;     // in the C so far, outside itself

    // The rest is about the point being emitted.
    Bounds bounds;
    uint32_t rises; // how many changes so far may have raised it
    uint32_t falls;
    bool is_known_assigned;
} Binding;

// What a C compiler may warn of, in a program that the language allows.
typedef enum {
    ODDITY_COMPARISON, // any may be of a value with itself, or contradict the next
    ODDITY_NARROW_COMPARISON,
    ODDITY_RECURSION,
    ODDITY_LONG_STRING,
    ODDITY_SURE_FAULT,
    ODDITY_COUNT
} Oddity;

typedef struct Block Block;
typedef struct Fact Fact;

typedef struct {
    const Routine *routine; // NULL in the code that starts the program
    Shape result_shape;
    bool has_return;
    Block *block;
    Line *heading;
    Line *cursor;            // new lines go after it
    const char *exit_result; // see exits.c
    uint32_t exit_label;     // likewise
    uint32_t temporary_count;
    uint32_t label_count;
    uint32_t variable_count; // an array's lengths among them
    uint32_t recursive_call_count;
    uint32_t branch_count;  // blocks and checks
    bool has_checked_stack; // at the point being emitted
    bool is_unreachable;    // likewise
} Function;

typedef struct {
    Unit *unit;
    const Language *language;
    EmitOptions options;
    int64_t largest_integer;
    Effects *effects;
    Identifiers *identifiers;
    Unread *unread;
    Binding *bindings; // by the symbol's id

    Arena arena; // for the C function being emitted
    Function function;
    GPtrArray *resources;   // Resource, the latest last
    GPtrArray *assumptions; // bool; see `assume`
    Fact *facts;            // the latest first; see facts.c
    GArray *writes;         // Places: a log of what the calls emitted so far may write
    Value held;             // what a HELD node stands for
    uint32_t source_line;   // for #line, or 0
    uint32_t base_count;    // see Bounds

    bool oddities[ODDITY_COUNT];      // that the program may have
    uint32_t array_ranks[TYPE_ARRAY]; // for each base type, a bit for each rank in use
    uint32_t largest_frame;           // in variables, among recursive routines
    size_t automatic_elements;        // of all the arrays that are kept on the stack
} Emitter;

static inline Binding *binding_of(const Emitter *e, const Symbol *symbol) {
    return &e->bindings[symbol->id];
}

static inline Bounds integer_limits(const Emitter *e) {
    return between(-e->largest_integer - 1, e->largest_integer);
}
