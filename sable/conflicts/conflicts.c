// One mistake can cause hundreds of conflicts, so this file reports causes, with a greedy method. A
// conflict is a pair of items in one state, and those that the shortest programs reach are
// explained first. Each explanation blames an alternative, which is left out of all later searches.
// So a conflict gets an error of its own only if it would remain without the blamed alternatives.
//
// Ambiguities come first, since no inlining can cure them. The others are reported only if SableCC
// has nothing to inline for them: it stopped at an earlier conflict, and might have settled these.
#include "sable/conflicts/conflicts.h"

#include "sable/conflicts/item_pairs.h"
#include "sable/conflicts/wording.h"
#include "sable/parser/inlining.h"

// Work is counted in moves of the search and not in seconds, so that the results repeat.
enum {
    MAX_SEARCH_WORK = 100000,
    MAX_PASS_WORK = 1000000,
    MIN_SEARCH_WORK = 500,
    MAX_SHORTENING_WORK = 20000,
};

typedef struct {
    const ParserTables *tables;
    Diagnostics *diagnostics;
    Vocabulary vocabulary;
    const ItemGraph *graph;
    const Conflict *end;    // of the conflicts, which are by rising length
    bool *is_excluded;      // by rule
    bool *is_blamed;        // by alternative
    bool *was_other_choice; // by alternative: it was shown as the other choice
    bool *is_known_operand; // by symbol: its operators were said to have no levels
    uint32_t *failures;     // by alternative: the searches for its reductions that gave up
    uint32_t work;          // of this pass
    uint32_t error_count;
    Arena scratch; // for the derivations of one conflict
} Explainer;

// ---- Blaming an alternative

static bool comes_from(const Automaton *automaton, const RuleOrigin *origin,
                       AlternativeNumber alternative) {
    bool is_found = origin->alternative == alternative;
    for (uint16_t i = 0; i < automaton->alternatives[origin->alternative].length; i++) {
        const RuleOrigin *inlined = expansion_of(origin, i).inlined;
        is_found |= inlined && comes_from(automaton, inlined, alternative);
    }
    return is_found;
}

// If `item` is not ANY_SYMBOL, the rules that make a list of it longer are excluded too.
static void exclude(Explainer *explainer, AlternativeNumber alternative, SymbolNumber item) {
    const Automaton *automaton = &explainer->tables->automaton;
    for (RuleNumber number = 1; number < automaton->rule_count; number++) {
        const RuleOrigin *origin = automaton->rules[number].origin;
        const WrittenAlternative *written = &automaton->alternatives[origin->alternative];
        explainer->is_excluded[number] |=
            comes_from(automaton, origin, alternative) ||
            (automaton->symbols[written->left].is_list && written->length == 2 &&
             written->elements[1].symbol == item);
    }
}

// Excluded alternatives can still be in a tree, as the shortest text of a symbol.
static bool has_blamed_empty(const Explainer *explainer, const ExampleNode *root) {
    const ExampleNode *node = root;
    while (node && (node->first_child || !explainer->is_blamed[node->alternative])) {
        node = next_node(root, node);
    }
    return node != NULL;
}

// Sets `flag`, and tells whether it was clear.
static bool is_first_time(bool *flag) {
    const bool was_clear = !*flag;
    *flag = true;
    return was_clear;
}

static void blame(Explainer *explainer, CounterexampleKind kind, const Witness witnesses[2]) {
    g_autoptr(Counterexample) counterexample =
        counterexample_new(&explainer->vocabulary, kind, witnesses);
    const ExampleReading *readings = counterexample->readings;
    const ConflictShape shape = recognize_shape(explainer->tables, counterexample);
    const AlternativeNumber at_fault = shape.at_fault->alternative;
    const WrittenElement *elements = explainer->tables->automaton.alternatives[at_fault].elements;
    const SymbolNumber part = shape.part ? elements[shape.part->element].symbol : ANY_SYMBOL;
    bool is_new = !has_blamed_empty(explainer, readings[0].fork) &&
                  !has_blamed_empty(explainer, readings[1].fork);
    is_new &= is_first_time(&explainer->is_blamed[at_fault]);
    exclude(explainer, at_fault, shape.code == CODE_PARTS_BEGIN_ALIKE ? part : ANY_SYMBOL);
    if (shape.code == CODE_NO_PRECEDENCE) {
        is_new &= is_first_time(&explainer->is_known_operand[part]);
    }
    if (kind != COUNTEREXAMPLE_AMBIGUOUS) {
        is_new &= is_first_time(&explainer->was_other_choice[readings[1].choice->alternative]);
        exclude(explainer, witnesses[0].item->rule->origin->alternative, ANY_SYMBOL);
    }
    if (is_new) {
        explainer->error_count++;
        report_counterexample(explainer->diagnostics, explainer->tables, shape,
                              g_steal_pointer(&counterexample));
    }
}

// ---- Explaining one conflict

// Each search that gives up halves the work allowed to the next one for the same alternative.
static SearchResult run_search(Explainer *explainer, SearchGoal goal) {
    uint32_t *failures = &explainer->failures[goal.items[0]->rule->origin->alternative];
    const uint32_t max_work = MAX((uint32_t)MAX_SEARCH_WORK >> MIN(*failures, 31), MIN_SEARCH_WORK);
    const SearchResult result =
        search_derivations(&explainer->scratch, explainer->graph, goal, max_work);
    *failures += result.outcome == SEARCH_GAVE_UP;
    explainer->work += result.work;
    return result;
}

static SearchGoal goal_for(const Explainer *explainer, const Conflict *conflict,
                           CounterexampleKind kind) {
    return (SearchGoal){{conflict->items[0], conflict->items[1]},
                        .wants_same_text = kind == COUNTEREXAMPLE_AMBIGUOUS,
                        .is_excluded = explainer->is_excluded};
}

static bool is_explained(const Explainer *explainer, const Conflict *conflict) {
    const GrammarRule *rules = explainer->graph->automaton->rules;
    return explainer->is_excluded[conflict->items[0]->rule - rules] ||
           explainer->is_excluded[conflict->items[1]->rule - rules];
}

static void blame_result(Explainer *explainer, const Conflict *conflict, CounterexampleKind kind,
                         SearchResult result) {
    blame(explainer, kind,
          (Witness[]){{conflict->items[0], result.derivations[0], result.position},
                      {conflict->items[1], result.derivations[1], result.position}});
}

// A conflict that takes longer to reach may still have a shorter ambiguous text. Returns the one
// that has the shortest, and puts that in `best`.
static const Conflict *shorten(Explainer *explainer, const Conflict *conflict, SearchResult *best) {
    uint32_t work = 0;
    for (const Conflict *later = conflict + 1;
         later < explainer->end && later->length < best->length && work < MAX_SHORTENING_WORK;
         later++) {
        if (!is_explained(explainer, later)) {
            SearchGoal goal = goal_for(explainer, later, COUNTEREXAMPLE_AMBIGUOUS);
            goal.shorter_than = best->length;
            const SearchResult result = search_derivations(&explainer->scratch, explainer->graph,
                                                           goal, MAX_SHORTENING_WORK / 10);
            work += result.work;
            if (result.outcome == SEARCH_FOUND) {
                conflict = later;
                *best = result;
            }
        }
    }
    explainer->work += work;
    return conflict;
}

// The easier goal goes first, since its search soon ends if the cause has been excluded.
static SearchResult find_ambiguity(Explainer *explainer, const Conflict *conflict) {
    const SearchResult result =
        run_search(explainer, goal_for(explainer, conflict, COUNTEREXAMPLE_LOOKAHEAD));
    return result.outcome == SEARCH_FOUND
               ? run_search(explainer, goal_for(explainer, conflict, COUNTEREXAMPLE_AMBIGUOUS))
               : result;
}

static void explain_ambiguity(Explainer *explainer, const Conflict *conflict) {
    SearchResult result = find_ambiguity(explainer, conflict);
    if (result.outcome != SEARCH_FOUND) {
        return;
    }
    const Conflict *shortest = shorten(explainer, conflict, &result);
    blame_result(explainer, shortest, COUNTEREXAMPLE_AMBIGUOUS, result);
    if (shortest != conflict && !is_explained(explainer, conflict)) {
        result = find_ambiguity(explainer, conflict); // it may have another cause
        if (result.outcome == SEARCH_FOUND) {
            blame_result(explainer, conflict, COUNTEREXAMPLE_AMBIGUOUS, result);
        }
    }
}

// If no stack lets the same token follow both items, a canonical LR(1) parser has no such conflict.
// Each item then needs a program of its own.
static void explain_merge(Explainer *explainer, const Conflict *conflict) {
    const StateItem *const *items = conflict->items;
    if (run_search(explainer, (SearchGoal){.items = {items[0], items[1]}}).outcome !=
        SEARCH_IMPOSSIBLE) {
        return;
    }
    SymbolNumber token = conflict->token;
    Witness witnesses[2];
    for (int side = 0; side < 2; side++) {
        const SearchResult result =
            run_search(explainer, (SearchGoal){{items[side], items[side]},
                                               .lookahead = {&token, 1},
                                               .is_excluded = explainer->is_excluded});
        if (result.outcome != SEARCH_FOUND) {
            return;
        }
        witnesses[side] = (Witness){items[side], result.derivations[0], result.position};
    }
    blame(explainer, COUNTEREXAMPLE_MERGED, witnesses);
}

static void explain_lookahead(Explainer *explainer, const Conflict *conflict) {
    const SearchResult result =
        run_search(explainer, goal_for(explainer, conflict, COUNTEREXAMPLE_LOOKAHEAD));
    if (result.outcome == SEARCH_FOUND) {
        blame_result(explainer, conflict, COUNTEREXAMPLE_LOOKAHEAD, result);
    } else if (result.outcome == SEARCH_IMPOSSIBLE) {
        explain_merge(explainer, conflict);
    }
}

static void explain_unless_inlinable(Explainer *explainer, const Conflict *conflict) {
    const Automaton *automaton = explainer->graph->automaton;
    explainer->work += automaton->rule_count / 32U;
    for (int side = 0; side < 2; side++) {
        const StateItem *item = conflict->items[side];
        if (item->dot == item->rule->length && can_be_inlined(automaton, item->rule->left)) {
            return;
        }
    }
    explain_lookahead(explainer, conflict);
}

// ---- Explaining them all

static void explain_all(Explainer *explainer, const GArray *conflicts,
                        void (*explain)(Explainer *, const Conflict *)) {
    const Automaton *automaton = explainer->graph->automaton;
    memset(explainer->failures, 0, automaton->alternative_count * sizeof(uint32_t));
    explainer->work = 0;
    for (guint i = 0; i < conflicts->len && explainer->work < MAX_PASS_WORK &&
                      explainer->error_count < MAX_ERRORS;
         i++) {
        const Conflict *conflict = &g_array_index(conflicts, Conflict, i);
        explainer->end = conflict + (conflicts->len - i);
        if (!is_explained(explainer, conflict)) {
            explain(explainer, conflict);
        }
        arena_rewind(&explainer->scratch);
    }
}

// When no search succeeds, all that can be said is where the first conflict is.
static void report_unexplained(const ParserTables *tables, Diagnostics *diagnostics) {
    const Automaton *automaton = &tables->automaton;
    for (StateNumber number = 0; number < automaton->state_count; number++) {
        const State *state = &automaton->states[number];
        for (uint16_t i = 0; i < state->action_count; i++) {
            const Action action = state->actions[i];
            if (action.kind == ACTION_REDUCE && is_in_conflict(state, i)) {
                const GrammarRule *rule = &automaton->rules[action.target];
                const Alternative *written = tables->alternatives[rule->origin->alternative];
                report(diagnostics, CODE_CONFLICT,
                       written ? written->span : tables->grammar->productions.items->name.span,
                       "in state %u, the parser cannot choose whether '%s' ends before '%s'; no "
                       "short example was found",
                       number, automaton->symbols[rule->left].name,
                       automaton->symbols[action.symbol].name);
                return;
            }
        }
    }
}

void report_conflicts(const ParserTables *tables, const Dfa *scanner, const ShortestTexts *samples,
                      Diagnostics *diagnostics) {
    const Automaton *automaton = &tables->automaton;
    Arena arena = {0};
    const Vocabulary vocabulary = vocabulary_of(&arena, tables, scanner, samples);
    Explainer explainer = {
        .tables = tables,
        .diagnostics = diagnostics,
        .vocabulary = vocabulary,
        .graph = item_graph_build(&arena, automaton, vocabulary.yields),
        .is_excluded = ARENA_ARRAY(&arena, bool, automaton->rule_count),
        .is_blamed = ARENA_ARRAY(&arena, bool, automaton->alternative_count),
        .was_other_choice = ARENA_ARRAY(&arena, bool, automaton->alternative_count),
        .is_known_operand = ARENA_ARRAY(&arena, bool, automaton->symbol_count),
        .failures = ARENA_ARRAY(&arena, uint32_t, automaton->alternative_count),
    };
    if (explainer.graph) {
        g_autoptr(GArray) conflicts = list_conflicts(explainer.graph);
        explain_all(&explainer, conflicts, explain_ambiguity);
        explain_all(&explainer, conflicts, explain_unless_inlinable);
        if (explainer.error_count == 0) { // these are the tables from before any inlining
            explain_all(&explainer, conflicts, explain_lookahead);
        }
    }
    if (explainer.error_count == 0) {
        report_unexplained(tables, diagnostics);
    }
    arena_clear(&explainer.scratch);
    arena_clear(&arena);
}
