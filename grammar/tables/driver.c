#include "grammar/tables/driver.h"

static inline LrStack push(LrDriver *driver, LrFrame frame) {
    if (G_UNLIKELY(driver->frame_count == driver->capacity)) {
        driver->capacity = MAX(2 * driver->capacity, 1024);
        driver->frames = g_renew(LrFrame, driver->frames, driver->capacity);
    }
    driver->frames[driver->frame_count] = frame;
    return driver->frame_count++;
}

LrDriver lr_open(const Automaton *automaton) {
    LrDriver driver = {
        .automaton = automaton,
        .table = g_new0(LrCell, (size_t)automaton->state_count * automaton->symbol_count),
    };
    push(&driver, (LrFrame){0}); // LR_REJECTED
    push(&driver, (LrFrame){0}); // LR_INITIAL
    return driver;
}

void lr_close(LrDriver *driver) {
    g_free(driver->frames);
    g_free(driver->table);
}

static inline LrCell look_up(const LrDriver *driver, LrStack stack, SymbolNumber symbol) {
    const StateNumber state = driver->frames[stack].state;
    LrCell *cell = &driver->table[(size_t)state * driver->automaton->symbol_count + symbol];
    if (G_UNLIKELY(!cell->is_filled)) {
        const Action *action = automaton_action(driver->automaton, state, symbol);
        *cell = action ? (LrCell){action->target, (uint8_t)action->kind, true}
                       : (LrCell){0, ACTION_ERROR, true};
    }
    return *cell;
}

bool lr_has_transition(const LrDriver *driver, LrStack stack, SymbolNumber symbol) {
    const ActionKind kind = look_up(driver, stack, symbol).kind;
    return kind != ACTION_REDUCE && kind != ACTION_ERROR;
}

static inline LrStack shift(LrDriver *driver, LrStack stack, SymbolNumber symbol,
                            uint32_t position) {
    const LrCell cell = look_up(driver, stack, symbol);
    if (cell.kind == ACTION_REDUCE || cell.kind == ACTION_ERROR) {
        return LR_REJECTED;
    }
    return push(driver, (LrFrame){stack, position, cell.target, symbol});
}

static inline void record(GArray *steps, ParseStep step) {
    if (steps) {
        g_array_append_val(steps, step);
    }
}

// Reduces for as long as the table says so.
static LrStack reduce(LrDriver *driver, LrStack stack, Token lookahead, uint32_t position,
                      GArray *steps) {
    const uint32_t first_new = driver->frame_count;
    for (LrCell cell; (cell = look_up(driver, stack, lookahead.symbol)).kind == ACTION_REDUCE;) {
        const GrammarRule *rule = &driver->automaton->rules[cell.target];
        if (rule->is_error_production && driver->frames[stack].symbol != SYMBOL_ERROR_TOKEN) {
            driver->mistake_count++;
        }
        uint32_t start = position;
        for (uint16_t i = 0; i < rule->length; i++) {
            start = driver->frames[stack].position;
            stack = driver->frames[stack].below;
        }
        // No other stack holds a frame that was pushed and popped in this loop.
        driver->frame_count = MAX(first_new, stack + 1);
        const StateNumber target = look_up(driver, stack, rule->left).target;
        stack = push(driver, (LrFrame){stack, start, target, rule->left});
        record(steps, (ParseStep){STEP_REDUCE, lookahead, cell.target, target});
    }
    return stack;
}

LrStack lr_feed(LrDriver *driver, LrStack stack, SymbolNumber terminal, uint32_t position) {
    if (stack == LR_REJECTED) {
        return LR_REJECTED;
    }
    const bool is_error = terminal == SYMBOL_ERROR_TOKEN;
    const Token lookahead = {.symbol = is_error ? SYMBOL_INVALID_TOKEN : terminal};
    stack = reduce(driver, stack, lookahead, position, NULL);
    while (is_error && stack != LR_INITIAL && !lr_has_transition(driver, stack, terminal)) {
        position = driver->frames[stack].position;
        stack = driver->frames[stack].below;
    }
    return shift(driver, stack, terminal, position);
}

bool lr_accepts(LrDriver *driver, LrStack stack, SymbolNumber terminal) {
    const uint32_t kept = driver->frame_count;
    const bool accepts = lr_feed(driver, stack, terminal, 0) != LR_REJECTED;
    driver->frame_count = kept;
    return accepts;
}

// Whether `symbol`, in state `from`, goes on with a rule that is no error production. If it starts
// that rule, the same must be true of the rule's left side.
static bool continues_a_right_rule(const Automaton *automaton, StateNumber from,
                                   SymbolNumber symbol, bool *is_visited) {
    if (is_visited[symbol]) {
        return false;
    }
    is_visited[symbol] = true;
    const State *state = &automaton->states[automaton_action(automaton, from, symbol)->target];
    for (uint16_t i = 0; i < state->kernel_count; i++) {
        const Item item = state->items[i];
        const GrammarRule *rule = &automaton->rules[item.rule];
        if (!rule->is_error_production &&
            (item.dot > 1 || item.rule == 0 ||
             continues_a_right_rule(automaton, from, rule->left, is_visited))) {
            return true;
        }
    }
    return false;
}

bool lr_expects(LrDriver *driver, LrStack stack, SymbolNumber terminal) {
    const uint32_t kept = driver->frame_count;
    const LrStack after = lr_feed(driver, stack, terminal, 0);
    const StateNumber from = driver->frames[driver->frames[after].below].state;
    driver->frame_count = kept;
    if (after == LR_REJECTED || terminal == SYMBOL_END_OF_FILE) {
        return after != LR_REJECTED;
    }
    bool *is_visited = g_new0(bool, driver->automaton->symbol_count);
    const bool expects = continues_a_right_rule(driver->automaton, from, terminal, is_visited);
    g_free(is_visited);
    return expects;
}

LrOutcome lr_parse(LrDriver *driver, const Token *tokens, GArray *steps) {
    driver->frame_count = LR_INITIAL + 1;
    LrStack stack = LR_INITIAL;
    for (uint32_t position = 0;; position++) {
        const Token token = tokens[position];
        const LrStack reduced = reduce(driver, stack, token, position, steps);
        const LrStack shifted = shift(driver, reduced, token.symbol, position);
        if (shifted == LR_REJECTED || token.symbol == SYMBOL_END_OF_FILE) {
            const bool is_accepted = shifted != LR_REJECTED;
            record(steps, (ParseStep){is_accepted ? STEP_ACCEPT : STEP_ERROR, token, 0, 0});
            return (LrOutcome){is_accepted, position, stack};
        }
        record(steps, (ParseStep){STEP_SHIFT, token, 0, driver->frames[shifted].state});
        stack = shifted;
    }
}
