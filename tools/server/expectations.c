#include "tools/server/expectations.h"

#include "grammar/front_end.h"

// The parser's own way through the file, with recovery's repairs.
typedef struct {
    const GArray *steps; // ParseStep
    guint next;
    Stack stack;
} Replay;

static Stack replay_to(Replay *replay, Simulation *simulation, uint32_t offset) {
    for (; replay->next < replay->steps->len; replay->next++) {
        const ParseStep *step = &g_array_index(replay->steps, ParseStep, replay->next);
        if (step->kind != STEP_SHIFT) {
            continue;
        }
        if (step->token.span.start >= offset) {
            break;
        }
        replay->stack = simulate(simulation, replay->stack, step->token.symbol, 0);
    }
    return replay->stack;
}

// The words are taken as written for as long as they parse, since recovery gives up or rewrites
// the very statement that is being typed. Past a word that does not, its repair is taken instead.
Expectations expectations_after(const Index *index, guint count, CommentStyle comments) {
    const Unit *unit = index->unit;
    g_autoptr(Unit) scratch = unit_new(unit->language, unit->source, LOCALE_ENGLISH);
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(ParseStep));
    parse_unit(scratch, comments, steps);
    Replay replay = {.steps = steps, .stack = STACK_INITIAL};

    Simulation simulation;
    simulation_init(&simulation, language_automaton(unit->language));
    Stack stack = STACK_INITIAL;
    for (guint i = 0; i < count; i++) {
        stack = simulate(&simulation, stack, word_at(index, i)->terminal, 0);
        if (stack == STACK_REJECTED) {
            stack = replay_to(&replay, &simulation, word_at(index, i)->span.end);
        }
    }
    return (Expectations){simulation, stack};
}

void expectations_clear(Expectations *expectations) {
    simulation_clear(&expectations->simulation);
}

// Whether `symbol`, in state `from`, goes on with some rule that is not there for a mistake.
static bool is_lawful(const Automaton *automaton, StateNumber from, SymbolNumber symbol,
                      bool *is_visited) {
    if (is_visited[symbol]) {
        return false;
    }
    is_visited[symbol] = true;
    const State *state = &automaton->states[automaton_action(automaton, from, symbol)->target];
    for (uint16_t i = 0; i < state->kernel_count; i++) {
        const Item item = state->items[i];
        const GrammarRule *rule = &automaton->rules[item.rule];
        if (!rule->is_error_production && (item.dot > 1 || item.rule == 0 ||
                                           is_lawful(automaton, from, rule->left, is_visited))) {
            return true;
        }
    }
    return false;
}

bool expects_token(Expectations *expectations, SymbolNumber terminal) {
    Simulation *simulation = &expectations->simulation;
    const Stack stack = simulate(simulation, expectations->stack, terminal, 0);
    if (stack == STACK_REJECTED) {
        return false;
    }
    g_autofree bool *is_visited = g_new0(bool, simulation->automaton->symbol_count);
    const Frame *below = &simulation->frames[simulation->frames[stack].below];
    return is_lawful(simulation->automaton, below->state, terminal, is_visited);
}

bool expects_known_name(Expectations *expectations, SymbolNumber name) {
    // The grammars' rules for a variable, and for a statement that names its counter.
    static const char *const users[] = {"valor", "variavel", "comando", "instrucao", NULL};
    Simulation *simulation = &expectations->simulation;
    const Automaton *automaton = simulation->automaton;
    if (!expects_token(expectations, name)) {
        return false;
    }
    const Stack stack = simulate(simulation, expectations->stack, name, 0);
    const State *state = &automaton->states[simulation->frames[stack].state];
    for (uint16_t i = 0; i < state->kernel_count; i++) {
        const SymbolNumber left = automaton->rules[state->items[i].rule].left;
        if (g_strv_contains(users, automaton->symbols[left].name)) {
            return true;
        }
    }
    return false;
}
