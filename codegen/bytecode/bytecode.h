// The machine's code. Each call has its own registers: first its parameters, then its variables and
// temporaries. Registers have no type, since each instruction is for one type. Traced code also has
// STEP instructions, which report events for stepping and for the desk check.
#pragma once

#include "ast/unit.h"

typedef enum {
#define OPCODE(name, operands) DO_##name,
#include "codegen/bytecode/opcodes.def"
    DO_NOTHING, // fills up a superinstruction of two
} Opcode;

typedef int32_t Register;

enum {
    NO_REGISTER = -1,
    REGISTER_SIZE = 16, // in bytes; an instruction names a register by its offset
};

typedef struct Instruction {
    uint16_t op;      // an Opcode
    uint16_t handler; // a Handler: see superinstructions.h
    int32_t a;
    union {
        struct {
            int32_t b;
            int32_t c;
        };
        int64_t integer;
        double real;
    };
    // Where a jump leads, or the FRAME that a CALL enters. Adding c at each jump would be slower.
    const struct Instruction *target;
} Instruction;

// What a STEP reports. Only the first five count as steps.
typedef enum {
    EVENT_STATEMENT,
    EVENT_PASS,      // of a loop; its test comes next
    EVENT_ELEMENT,   // of a comprehension
    EVENT_CALL,      // a routine has started
    EVENT_TAIL_CALL, // a routine has started again, by a tail call
    EVENT_RETURN,    // the result is in `a`, unless it is a procedure
    EVENT_TEST,      // the outcome of a condition is in `a`
    EVENT_READ,      // the value that was read is in `a`
    EVENT_ARRAY,     // `a` is the array, or the row of a matrix, that the next change indexes
    EVENT_CHANGE,    // of the variable that the site declares; `b` may hold an index
} EventKind;

// A register whose string or array must be freed. They form a list, the latest first.
typedef struct Owned {
    const struct Owned *previous;
    const Type *type;
    Register reg;
    uint32_t count; // of this one and all the previous ones
} Owned;

#define NO_OFFSET UINT32_MAX

// What an instruction seldom needs. It is kept apart, so that instructions stay small.
typedef struct {
    uint32_t offset;  // in the source, for errors; NO_OFFSET in the call of the entry routine
    const Type *type; // of the value that it works on
    union {
        const Node *node;   // for a CALL, where endless recursion is reported, or NULL
        const Owned *owned; // the first one that a FREE frees
    };
    Span statement; // that the instruction belongs to
} Site;

typedef struct {
    Register reg;    // a global's is in the frame of the code that starts the program
    bool is_pointer; // it holds the address of the value
    bool is_owner;   // it must free its string or array
    bool has_flag;   // the next register tells whether it has been assigned
} Storage;

// The range of instructions in which a variable exists.
typedef struct {
    const Symbol *symbol;
    uint32_t declaration;
    uint32_t start; // just after the declaration
    uint32_t end;
} Lifetime;

typedef struct Bytecode {
    Unit *unit;           // borrowed
    GArray *instructions; // Instruction. The first starts the program; each FRAME, a routine.
    GArray *sites;        // Site, one for each instruction
    GArray *lifetimes;    // Lifetime, in order of declaration
    Storage *storage;     // by the symbol's id
    Register largest_frame;
    bool is_traced; // it has STEP instructions
} Bytecode;

// The unit must have been checked without errors, and must outlive the result.
Bytecode *bytecode_new(Unit *unit, bool is_traced);
void bytecode_free(Bytecode *code);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Bytecode, bytecode_free)

// A letter for each operand, as in opcodes.def.
const char *operands_of(Opcode op);

static inline Instruction *instruction_at(const Bytecode *code, size_t index) {
    return &g_array_index(code->instructions, Instruction, index);
}

static inline const Site *site_of(const Bytecode *code, const Instruction *instruction) {
    return &g_array_index(code->sites, Site, instruction - instruction_at(code, 0));
}
