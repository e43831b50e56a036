// Building the parser. First the productions are expanded into plain rules. Then we build the
// LALR(1) automaton; while it has a conflict that inlining may remove, we inline and build it
// again. The last automaton becomes the table of actions.
#include "sable/parser/tables.h"

#include "sable/parser/expansion.h"
#include "sable/parser/first.h"
#include "sable/parser/inlining.h"
#include "sable/parser/inlining_bug.h"
#include "sable/parser/lalr.h"
#include "sable/parser/limits.h"

static void list_actions(const Automaton *bnf, const ItemSet *state, GArray *actions) {
    uint32_t next = 0;
    for (SymbolNumber symbol = 0; symbol < bnf->symbol_count; symbol++) {
        if (actions->len > UINT16_MAX) {
            return; // more than a State can hold, so the grammar will be refused
        }
        if (next < state->transitions.count && state->transitions.items[next].symbol == symbol) {
            const ActionKind kind = is_terminal(bnf, symbol) ? ACTION_SHIFT : ACTION_GOTO;
            const Action action = {symbol, kind, state->transitions.items[next++].target};
            g_array_append_val(actions, action);
        }
        FOR_EACH (const Reduction, reduction, state->reductions) {
            if (is_terminal(bnf, symbol) && terminal_set_has(reduction->lookaheads, symbol)) {
                const Action action = {symbol, ACTION_REDUCE, reduction->rule};
                g_array_append_val(actions, action);
            }
        }
    }
    if (state->reductions.count > 0 && state->reductions.items[0].rule == 0) {
        const Action action = {ANY_SYMBOL, ACTION_ACCEPT, 0};
        g_array_append_val(actions, action);
    }
}

static void *copy_into(Arena *arena, const void *bytes, size_t size) {
    return size > 0 ? memcpy(arena_allocate(arena, size), bytes, size) : NULL;
}

// False if there are too many actions.
static bool write_states(ParserTables *tables, const Collection *collection) {
    Arena *arena = &tables->arena;
    State *states = ARENA_ARRAY(arena, State, collection->states.count);
    g_autoptr(GArray) actions = g_array_new(false, false, sizeof(Action));
    uint32_t total = 0;
    for (uint32_t i = 0; i < collection->states.count; i++) {
        const Items kernel = collection->states.items[i]->kernel;
        g_array_set_size(actions, 0);
        list_actions(collection->bnf, collection->states.items[i], actions);
        total += actions->len;
        if (MAX(actions->len, kernel.count) > UINT16_MAX || total > MAX_ACTIONS) {
            return false;
        }
        states[i] = (State){
            .items = copy_into(arena, kernel.items, kernel.count * sizeof(Item)),
            .item_count = (uint16_t)kernel.count,
            .kernel_count = (uint16_t)kernel.count,
            .actions = copy_into(arena, actions->data, actions->len * sizeof(Action)),
            .action_count = (uint16_t)actions->len,
        };
    }
    tables->automaton = *collection->bnf;
    tables->automaton.states = states;
    tables->automaton.state_count = (uint16_t)collection->states.count;
    return true;
}

// False if a limit is passed.
static bool build_automaton(ParserTables *tables, Rules *rules, bool may_inline) {
    for (uint64_t total_size = 0; total_size <= MAX_TOTAL_SIZE;) {
        g_autoptr(Collection) collection = lr0_collection(&rules->bnf);
        if (!collection || !add_lookaheads(collection)) {
            return false;
        }
        const InliningOutcome outcome =
            may_inline ? inline_first_conflict(rules, collection) : INLINING_IMPOSSIBLE;
        if (outcome != INLINING_DONE) {
            tables->has_conflicts = outcome != INLINING_NOT_NEEDED;
            return outcome != INLINING_TOO_LARGE && write_states(tables, collection);
        }
        tables->has_conflicts = true;
        total_size += collection->size;
    }
    return false;
}

static void warn_of_changed_start(const ParserTables *tables, Diagnostics *diagnostics) {
    const Production *first = tables->grammar->productions.items;
    const SymbolNumber start = start_symbol(&tables->automaton);
    if (tables->productions[start] != first) {
        report(diagnostics, CODE_START_INLINED, first->name.span,
               "SableCC removes '%s' to settle a conflict, and its parser starts from '%s' "
               "instead; put a production above it that no other one uses",
               first->name.text, tables->automaton.symbols[start].name);
    }
}

// With `a = b b; b = c c; c = ;` each line doubles the work of parsing no text at all.
static bool check_empty_trees(const Rules *rules, Diagnostics *diagnostics) {
    const First *first = first_sets(rules->arena, &rules->bnf);
    for (SymbolNumber symbol = 0; symbol < rules->bnf.symbol_count; symbol++) {
        const Production *production = rules->productions[symbol];
        if (production && first[symbol].empty_tree_size > MAX_EMPTY_TREE_SIZE) {
            report(diagnostics, CODE_PARSER_TOO_LARGE, production->name.span,
                   "'%s' makes a tree of more than %d nodes from the empty text",
                   production->name.text, MAX_EMPTY_TREE_SIZE);
            return false;
        }
    }
    return true;
}

ParserTables *parser_tables_build(const Grammar *grammar, Diagnostics *diagnostics) {
    g_autoptr(ParserTables) tables = g_new0(ParserTables, 1);
    Rules rules = {.arena = &tables->arena};
    if (!expand_productions(&rules, grammar, diagnostics) ||
        !check_empty_trees(&rules, diagnostics)) {
        return NULL;
    }
    tables->grammar = grammar;
    tables->alternatives = rules.alternatives;
    tables->productions = rules.productions;
    Rules before_inlining = rules;
    if (build_automaton(tables, &rules, true)) {
        if (!tables->has_conflicts && grammar->transformations_are_sound) {
            warn_of_changed_start(tables, diagnostics);
            check_inlined_transformations(tables, diagnostics);
        }
        // Conflicts are shown with texts of the first production, so it must still be there.
        const Production *start = tables->productions[start_symbol(&tables->automaton)];
        if (!tables->has_conflicts || start == grammar->productions.items ||
            build_automaton(tables, &before_inlining, false)) {
            return g_steal_pointer(&tables);
        }
    }
    const Span span = grammar->productions.items[0].name.span;
    if (tables->has_conflicts && build_automaton(tables, &before_inlining, false)) {
        report(diagnostics, CODE_PARSER_TOO_LARGE, span,
               "the grammar has conflicts, and grows too large when productions are put in line "
               "to settle them");
        return g_steal_pointer(&tables);
    }
    report(diagnostics, CODE_PARSER_TOO_LARGE, span,
           "the parser of this grammar would have too many states, or too large ones");
    return NULL;
}

void parser_tables_free(ParserTables *tables) {
    arena_clear(&tables->arena);
    g_free(tables);
}
