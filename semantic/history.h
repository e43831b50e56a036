// What happened to the symbol table, in order. It is recorded only when a view asks for it.
#pragma once

#include "ast/symbol.h"

typedef enum {
    SCOPE_BUILTIN, // always scope 0; neither it nor its symbols appear among the updates
    SCOPE_GLOBAL,
    SCOPE_ROUTINE,
    SCOPE_BLOCK,
    SCOPE_LOOP,
    SCOPE_COMPREHENSION,
} ScopeKind;

typedef struct {
    ScopeKind kind;
    const Name *routine; // the routine that it is, or is inside; else NULL
    Span span;
} Scope;

typedef enum {
    UPDATE_OPEN,
    UPDATE_DECLARE,
    UPDATE_ASSIGN, // a symbol's first assignment in the text, be it its initializer
    UPDATE_CLOSE,
} UpdateKind;

typedef struct {
    UpdateKind kind;
    uint32_t scope;       // the one opened or closed, or the symbol's
    const Symbol *symbol; // NULL for a scope's update
    Span span;
} Update;

typedef struct {
    GArray *scopes;  // Scope, by number
    GArray *updates; // Update
} SymbolHistory;

SymbolHistory *symbol_history_new(void);
void symbol_history_free(SymbolHistory *history);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SymbolHistory, symbol_history_free)
