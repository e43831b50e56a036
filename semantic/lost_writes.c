// Changes to a copied array parameter that nothing reads afterwards.
#include "semantic/accesses.h"
#include "semantic/flow.h"

typedef struct {
    AccessWalker walker;
    GHashTable *unread; // from a parameter's Symbol to the NAME of its first unread write
    bool is_in_loop;
    bool is_second_pass;
} LostWrites;

static bool is_changed_copy(const Symbol *symbol) {
    return symbol->kind == SYMBOL_PARAMETER && symbol->type->kind == TYPE_ARRAY &&
           !symbol->is_reference && symbol->is_written;
}

static void on_read(AccessWalker *walker, Node *name) {
    g_hash_table_remove(((LostWrites *)walker)->unread, name->reference.symbol);
}

static void on_write(AccessWalker *walker, Node *name) {
    LostWrites *search = (LostWrites *)walker;
    Symbol *symbol = name->reference.symbol;
    if (is_changed_copy(symbol) && !search->is_second_pass &&
        !g_hash_table_contains(search->unread, symbol)) {
        g_hash_table_insert(search->unread, symbol, name);
    }
}

// Any read in a loop comes after any write in it, on the next pass.
static bool intercept_loop(AccessWalker *walker, Node *node) {
    LostWrites *search = (LostWrites *)walker;
    const bool is_loop =
        node->kind == NODE_WHILE || node->kind == NODE_FOR || node->kind == NODE_COUNT;
    if (!is_loop || search->is_in_loop) {
        return false;
    }
    search->is_in_loop = true;
    walk_accesses_inside(walker, node);
    search->is_second_pass = true;
    walk_accesses_inside(walker, node);
    search->is_in_loop = search->is_second_pass = false;
    return true;
}

void warn_of_lost_writes(Unit *unit, const Node *routine) {
    bool changes_a_copy = false;
    FOR_EACH_NODE (parameter, routine->routine->parameters) {
        changes_a_copy |= is_changed_copy(parameter->variable.symbol);
    }
    if (!changes_a_copy) {
        return;
    }
    g_autoptr(GHashTable) unread = g_hash_table_new(NULL, NULL);
    LostWrites search = {.walker = {on_read, on_write, intercept_loop}, .unread = unread};
    walk_accesses(&search.walker, routine->routine->body);

    FOR_EACH_NODE (parameter, routine->routine->parameters) {
        const Node *write = g_hash_table_lookup(unread, parameter->variable.symbol);
        if (write) {
            const char *name = parameter->variable.name->text;
            report(unit->diagnostics, CODE_LOST_WRITE, write->span,
                   "this change to '%s' is never read, and the caller will not see it", name);
            report_note(unit->diagnostics, node_name_span(parameter),
                        "'%s' is a copy of the argument; to hand an array back, return it from a "
                        "function or use a global",
                        name);
        }
    }
}
