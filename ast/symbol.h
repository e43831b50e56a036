// What a name stands for. The checker makes symbols and binds the tree to them.
#pragma once

#include "ast/type.h"
#include "support/names.h"
#include "support/span.h"

typedef enum {
    SYMBOL_VARIABLE,
    SYMBOL_CONSTANT, // the index of a comprehension too
    SYMBOL_PARAMETER,
    SYMBOL_FUNCTION,
    SYMBOL_PROCEDURE,
    SYMBOL_BUILTIN,
    SYMBOL_KIND_COUNT
} SymbolKind;

typedef enum {
    BUILTIN_PRINT,  // a procedure that writes one value
    BUILTIN_READ,   // a procedure that reads into its arguments
    BUILTIN_INPUT,  // a function that reads a value of the type that its context asks for
    BUILTIN_LENGTH, // a function that measures an array, or a string where the language allows
} Builtin;

typedef struct Symbol {
    const Name *name;
    const Type *type;         // of a routine, its result
    struct Node *declaration; // of a routine, the one with a body once seen; NULL for a built-in
    struct Symbol *shadowed;  // what the name stood for outside this symbol's scope
    int64_t value;            // of an integer constant, when `has_value`
    uint32_t id;              // 0, 1, 2...: an index for side tables
    uint32_t scope;           // scopes are numbered in the order they open
    uint32_t last_write;      // the offset of the latest that the checker has met, or 0
    SymbolKind kind : 8;
    Builtin builtin : 8;
    bool is_global : 1;
    bool is_reference : 1; // a parameter that stands for its argument, not for a copy
    bool has_value : 1;
    bool is_used : 1;    // named anywhere outside its declaration
    bool is_written : 1; // whole or in part, after its declaration; passing by reference counts
    bool is_being_initialized : 1; // the checker is inside its initializer
    bool is_doubted : 1;           // an error may be about it, so it draws no further diagnostic
    // Some read of it has `needs_assignment_check`, so the program must note when it is assigned.
    bool tracks_assignment : 1;
} Symbol;

// Whether it may be changed under another name, or by another routine.
static inline bool symbol_is_shared(const Symbol *symbol) {
    return symbol->is_global || symbol->is_reference;
}

static inline bool symbol_is_routine(const Symbol *symbol) {
    return symbol->kind >= SYMBOL_FUNCTION;
}
