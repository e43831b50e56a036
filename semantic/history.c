#include "semantic/history.h"

SymbolHistory *symbol_history_new(void) {
    SymbolHistory *history = g_new(SymbolHistory, 1);
    history->scopes = g_array_new(FALSE, FALSE, sizeof(Scope));
    history->updates = g_array_new(FALSE, FALSE, sizeof(Update));
    return history;
}

void symbol_history_free(SymbolHistory *history) {
    g_array_unref(history->scopes);
    g_array_unref(history->updates);
    g_free(history);
}
