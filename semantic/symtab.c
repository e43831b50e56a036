#include "semantic/symtab.h"

#include <string.h>

static void record(SymbolTable *table, UpdateKind kind, const Symbol *symbol, Span span) {
    if (table->history) {
        const Update update = {kind, symbol ? symbol->scope : table->scope, symbol, span};
        g_array_append_val(table->history->updates, update);
    }
}

static Symbol *add_symbol(SymbolTable *table, SymbolKind kind, const Name *name) {
    Symbol *symbol = ARENA_NEW(table->arena, Symbol);
    symbol->name = name;
    symbol->kind = kind;
    symbol->id = table->symbols->len;
    symbol->scope = table->scope;
    symbol->shadowed = table->innermost[name->id];
    table->innermost[name->id] = symbol;
    g_ptr_array_add(table->symbols, symbol);
    g_ptr_array_add(table->in_scope, symbol);
    return symbol;
}

SymbolTable *symtab_new(Unit *unit, SymbolHistory *history) {
    const BuiltinName *builtins = unit->language->builtins;
    uint32_t builtin_count = 0;
    while (builtins && builtins[builtin_count].name) {
        builtin_count++;
    }

    SymbolTable *table = g_new(SymbolTable, 1);
    *table = (SymbolTable){
        .arena = &unit->arena,
        .innermost = g_new0(Symbol *, names_count(unit->names) + builtin_count),
        .symbols = g_ptr_array_new(),
        .in_scope = g_ptr_array_new(),
        .scope_count = 1,
        .history = history,
    };
    if (history) {
        const Scope outermost = {.kind = SCOPE_BUILTIN};
        g_array_append_val(history->scopes, outermost);
    }
    for (uint32_t i = 0; i < builtin_count; i++) {
        const Name *name = names_intern(unit->names, builtins[i].name, strlen(builtins[i].name));
        Symbol *symbol = add_symbol(table, SYMBOL_BUILTIN, name);
        symbol->builtin = builtins[i].builtin;
        symbol->type = simple_type(TYPE_VOID);
    }
    return table;
}

void symtab_free(SymbolTable *table) {
    g_free(table->innermost);
    g_ptr_array_unref(table->symbols);
    g_ptr_array_unref(table->in_scope);
    g_free(table);
}

ScopeNumber symtab_open(SymbolTable *table, ScopeKind kind, const Node *owner) {
    const ScopeNumber outer = table->scope;
    table->scope = table->scope_count++;
    if (table->history) {
        const Scope *parent = &g_array_index(table->history->scopes, Scope, outer);
        const Name *routine = kind == SCOPE_ROUTINE ? owner->routine->name : parent->routine;
        const Scope scope = {kind, routine, owner->span};
        g_array_append_val(table->history->scopes, scope);
        record(table, UPDATE_OPEN, NULL, span_at(owner->span.start));
    }
    return outer;
}

void symtab_close(SymbolTable *table, ScopeNumber outer) {
    while (table->in_scope->len > 0) {
        const Symbol *last = g_ptr_array_index(table->in_scope, table->in_scope->len - 1);
        if (last->scope != table->scope) {
            break;
        }
        table->innermost[last->name->id] = last->shadowed;
        g_ptr_array_remove_index(table->in_scope, table->in_scope->len - 1);
    }
    if (table->history) {
        const Scope *scope = &g_array_index(table->history->scopes, Scope, table->scope);
        record(table, UPDATE_CLOSE, NULL, span_at(scope->span.end));
    }
    table->scope = outer;
}

Symbol *symtab_declare(SymbolTable *table, Node *declaration) {
    Symbol *symbol = add_symbol(table, declared_kind(declaration), node_declared_name(declaration));
    symbol->declaration = declaration;
    record(table, UPDATE_DECLARE, symbol, node_name_span(declaration));
    return symbol;
}

void symtab_note_first_assignment(SymbolTable *table, const Symbol *symbol, Span span) {
    record(table, UPDATE_ASSIGN, symbol, span);
}

Symbol *symtab_lookup_here(const SymbolTable *table, const Name *name) {
    Symbol *symbol = symtab_lookup(table, name);
    return symbol && symbol->scope == table->scope ? symbol : NULL;
}
