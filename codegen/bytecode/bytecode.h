// The machine's code. Each call has registers of its own: its parameters, then its variables and
// temporaries. They carry no type, since the checker has chosen the right instruction.
#pragma once

#include "ast/unit.h"

typedef enum {
#define OPCODE(name, operands) DO_##name,
#include "codegen/bytecode/opcodes.def"
} Opcode;

typedef int32_t Register;

enum {
    NO_REGISTER = -1,
    REGISTER_SIZE = 16, // in bytes, which is how an instruction counts them
};

typedef struct {
    Opcode op;
    int32_t a;
    union {
        struct {
            int32_t b;
            int32_t c;
        };
        int64_t integer;
        double real;
    };
} Instruction;

// What a STEP reports. Only the first five count as steps.
typedef enum {
    EVENT_STATEMENT,
    EVENT_PASS,      // of a loop: its test is next
    EVENT_ELEMENT,   // of a comprehension
    EVENT_CALL,      // the routine has begun
    EVENT_TAIL_CALL, // and has begun again
    EVENT_RETURN,    // with the value in `a`, unless it is a procedure
    EVENT_TEST,      // whose outcome is in `a`
    EVENT_READ,      // of the value in `a`
    EVENT_ARRAY,     // `a` is the array, or the row of a matrix, that the next change indexes
    EVENT_CHANGE,    // of the variable that the site's node declares; at index `b`, if there is one
} EventKind;

// A register that must free its string or array, and those that were filled before it.
typedef struct Holding {
    const struct Holding *previous;
    const Type *type;
    Register reg;
    uint32_t count; // with those before it
} Holding;

#define NOWHERE UINT32_MAX

// What an instruction seldom needs, kept out of its way.
typedef struct {
    uint32_t offset;  // that a runtime error reports; NOWHERE for the call of the entry routine
    const Type *type; // of the value that it works on
    union {
        const Node *node;       // of a CALL, the one that an exhausted stack is blamed on, or NULL
        const Holding *holding; // the first to FREE
    };
    Span statement; // that is being run
} Site;

typedef struct {
    Register reg;    // a global's is among those of the code that starts the program
    bool is_pointer; // it holds the address of the value
    bool is_owner;   // of its memory
    bool has_flag;   // the next register tells whether it has been assigned
} Home;

// The instructions in which a variable exists.
typedef struct {
    const Symbol *symbol;
    uint32_t declaration;
    uint32_t start; // just after the declaration
    uint32_t end;
} Lifetime;

typedef struct {
    Unit *unit;           // borrowed
    GArray *instructions; // Instruction. The first starts the program; each FRAME, a routine.
    GArray *sites;        // Site, one for each
    GArray *lifetimes;    // Lifetime, in order of declaration
    Home *homes;          // by the symbol's id
    bool is_traced;       // it has STEP instructions
} Bytecode;

// The unit must have been checked without errors, and must outlive the result.
Bytecode *bytecode_new(Unit *unit, bool is_traced);
void bytecode_free(Bytecode *code);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Bytecode, bytecode_free)

// A letter for each, as in opcodes.def.
const char *operands_of(Opcode op);

static inline Instruction *instruction_at(const Bytecode *code, size_t index) {
    return &g_array_index(code->instructions, Instruction, index);
}

static inline const Site *site_of(const Bytecode *code, const Instruction *instruction) {
    return &g_array_index(code->sites, Site, instruction - instruction_at(code, 0));
}
