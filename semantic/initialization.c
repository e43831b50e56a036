// Which reads of a variable can come before its first assignment. One walk keeps each variable's
// state; a trail of the changes lets a branch be taken back at the cost of what it changed.
#include "semantic/accesses.h"
#include "semantic/flow.h"

// Assigned on no path, on some, on all. Along a path, a state only rises.
typedef enum {
    NEVER,
    MAYBE,
    ALWAYS,
} Assigned;

typedef struct {
    Assigned state;
    uint32_t loop_depth;       // of its declaration
    const Node *sure_in;       // the last choice whose first branch surely assigned it
    const Node *never_read;    // the first read that no path has assigned
    const Node *doubtful_read; // the first that only some have
    const Node *size_read;     // the first that is part of an array's size
} Variable;

typedef struct {
    Variable *variable;
    Assigned state;
} Change;

typedef struct {
    AccessWalker walker;
    Variable *variables; // by the symbol's id
    GArray *trail;       // Change, with the state before it
    GPtrArray *pending;  // Node: reads that only an earlier pass of a loop can have assigned
    uint32_t loop_depth;
    bool is_in_size;
} Flow;

static bool is_followed(const Symbol *symbol) {
    return starts_unassigned(symbol) && !symbol->is_doubted && symbol->type->kind != TYPE_ERROR;
}

static void raise_to(Flow *flow, Variable *variable, Assigned state) {
    if (variable->state < state) {
        const Change change = {variable, variable->state};
        g_array_append_val(flow->trail, change);
        variable->state = state;
    }
}

static void keep_first(const Node **first, const Node *read) {
    if (!*first || read->span.start < (*first)->span.start) {
        *first = read;
    }
}

static void on_read(AccessWalker *walker, Node *name) {
    Flow *flow = (Flow *)walker;
    Symbol *symbol = name->reference.symbol;
    Variable *variable = &flow->variables[symbol->id];
    if (!is_followed(symbol) || variable->state == ALWAYS) {
        return;
    }
    if (flow->is_in_size) {
        keep_first(&variable->size_read, name);
    }
    if (variable->state == MAYBE) {
        name->reference.needs_assignment_check = symbol->tracks_assignment = true;
        keep_first(&variable->doubtful_read, name);
    } else if (variable->loop_depth < flow->loop_depth) {
        g_ptr_array_add(flow->pending, name);
    } else {
        keep_first(&variable->never_read, name);
    }
}

static void on_write(AccessWalker *walker, Node *name) {
    Flow *flow = (Flow *)walker;
    if (is_followed(name->reference.symbol)) {
        raise_to(flow, &flow->variables[name->reference.symbol->id], ALWAYS);
    }
}

// Walks `branch` and takes it back. Returns what it changed, with the states that it left.
static GArray *try_branch(Flow *flow, Node *branch) {
    const guint mark = flow->trail->len;
    walk_accesses(&flow->walker, branch);
    GArray *changes = g_array_new(FALSE, FALSE, sizeof(Change));
    for (guint i = flow->trail->len; i-- > mark;) {
        const Change *before = &g_array_index(flow->trail, Change, i);
        const Change after = {before->variable, before->variable->state};
        g_array_append_val(changes, after);
        before->variable->state = before->state;
    }
    g_array_set_size(flow->trail, mark);
    return changes;
}

// A variable is surely assigned after a choice if both branches assign it.
static void walk_choice(Flow *flow, const Node *choice, Node *first, Node *second) {
    g_autoptr(GArray) first_changes = try_branch(flow, first);
    g_autoptr(GArray) second_changes = try_branch(flow, second);
    for (guint i = 0; i < first_changes->len; i++) {
        const Change change = g_array_index(first_changes, Change, i);
        raise_to(flow, change.variable, MAYBE);
        if (change.state == ALWAYS) {
            change.variable->sure_in = choice;
        }
    }
    for (guint i = 0; i < second_changes->len; i++) {
        const Change change = g_array_index(second_changes, Change, i);
        const bool is_sure = change.state == ALWAYS && change.variable->sure_in == choice;
        raise_to(flow, change.variable, is_sure ? ALWAYS : MAYBE);
    }
}

static void walk_loop(Flow *flow, Node *loop) {
    const guint mark = flow->pending->len;
    flow->loop_depth++;
    walk_accesses(&flow->walker, loop->guarded.condition);
    walk_choice(flow, loop, loop->guarded.body, NULL);
    flow->loop_depth--;

    // The states after the loop are those at the start of a later pass: judge its reads again.
    const guint end = flow->pending->len;
    for (guint i = mark; i < end; i++) {
        on_read(&flow->walker, g_ptr_array_index(flow->pending, i));
    }
    g_ptr_array_remove_range(flow->pending, mark, end - mark);
}

static bool intercept(AccessWalker *walker, Node *node) {
    Flow *flow = (Flow *)walker;
    switch (node->kind) {
    case NODE_VARIABLE:
        if (node->variable.symbol) {
            flow->variables[node->variable.symbol->id].loop_depth = flow->loop_depth;
        }
        return false;
    case NODE_TYPE:
        flow->is_in_size = true;
        walk_accesses_inside(walker, node);
        flow->is_in_size = false;
        return true;
    case NODE_IF:
        walk_accesses(walker, node->choice.condition);
        walk_choice(flow, node, node->choice.then, node->choice.otherwise);
        return true;
    case NODE_WHILE:
        walk_loop(flow, node);
        return true;
    default:
        return false;
    }
}

static void report_reads(Unit *unit, const Symbol *symbol, const Variable *variable) {
    const char *name = symbol->name->text;
    if (variable->never_read) {
        report(unit->diagnostics, CODE_UNASSIGNED, variable->never_read->span,
               "'%s' is read before it has a value", name);
    } else if (variable->doubtful_read && !symbol->is_global) {
        report(unit->diagnostics, CODE_MAYBE_UNASSIGNED, variable->doubtful_read->span,
               "'%s' may have no value here: only some paths assign it", name);
    } else {
        return;
    }
    // A first value would silence the error, and leave the program using that one.
    if (variable->never_read && variable->never_read == variable->size_read && symbol->is_written) {
        report_note(
            unit->diagnostics, node_name_span(symbol->declaration),
            "an array's size is fixed where the array is declared, and a later assignment to '%s' "
            "does not change it: declare the array after that assignment, in an inner block",
            name);
        return;
    }
    report_note(unit->diagnostics, node_name_span(symbol->declaration),
                symbol->type->kind == TYPE_ARRAY
                    ? N_("to give its elements values from the start, write a comprehension here, "
                         "as in '%s %s [i | ...]'")
                    : N_("to give it one from the start, write '%s %s ...' here"),
                name, unit->language->assignment);
}

void check_initialization(Unit *unit, const GPtrArray *symbols) {
    Variable *variables = ARENA_ARRAY(&unit->arena, Variable, symbols->len);
    bool follows_any = false;
    for (guint id = 0; id < symbols->len; id++) {
        const Symbol *symbol = g_ptr_array_index(symbols, id);
        follows_any |= is_followed(symbol);
        // Any routine may have run before this one.
        if (symbol->is_global && (symbol->is_written || unit->damage->len > 0)) {
            variables[id].state = MAYBE;
        }
    }
    if (!follows_any) {
        return;
    }

    g_autoptr(GArray) trail = g_array_new(FALSE, FALSE, sizeof(Change));
    g_autoptr(GPtrArray) pending = g_ptr_array_new();
    Flow flow = {{on_read, on_write, intercept}, variables, trail, pending, 0, false};
    FOR_EACH_NODE (node, unit->program->list) {
        if (!diagnostics_distrusts(unit->diagnostics, node->span)) {
            g_array_unref(try_branch(&flow, node));
        }
    }
    for (guint id = 0; id < symbols->len; id++) {
        report_reads(unit, g_ptr_array_index(symbols, id), &variables[id]);
    }
}
