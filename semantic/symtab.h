// The symbol table. Each name points straight at its innermost symbol, and each symbol at the one
// that it shadows, so a lookup takes constant time at any depth.
#pragma once

#include "ast/unit.h"
#include "semantic/history.h"

typedef uint32_t ScopeNumber;

enum {
    GLOBAL_SCOPE = 1 // the first to open inside that of the built-ins
};

typedef struct {
    Arena *arena;
    Symbol **innermost;  // by the name's id
    GPtrArray *symbols;  // Symbol, by id
    GPtrArray *in_scope; // Symbol: those of the open scopes, outermost first
    ScopeNumber scope;
    uint32_t scope_count;
    SymbolHistory *history; // or NULL
} SymbolTable;

// The table starts in the scope of the language's built-ins.
SymbolTable *symtab_new(Unit *unit, SymbolHistory *history);
void symtab_free(SymbolTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SymbolTable, symtab_free)

// Opens the scope of `owner`. Returns the scope around it, which symtab_close goes back to.
ScopeNumber symtab_open(SymbolTable *table, ScopeKind kind, const Node *owner);
void symtab_close(SymbolTable *table, ScopeNumber outer);

Symbol *symtab_declare(SymbolTable *table, Node *declaration);
void symtab_note_first_assignment(SymbolTable *table, const Symbol *symbol, Span span);

static inline Symbol *symtab_lookup(const SymbolTable *table, const Name *name) {
    return table->innermost[name->id];
}

// NULL if the name is not declared in the innermost scope itself.
Symbol *symtab_lookup_here(const SymbolTable *table, const Name *name);
