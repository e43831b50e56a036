// Pins grammar/observer.h: the steps that it records must be those of the automaton.
#include "tests/grammar/fixture.h"

enum {
    SEED = 2,
    MUTANTS = 10, // of each sample
};

typedef struct {
    StateNumber state;
    SymbolNumber symbol;
} Entry;

typedef struct {
    const Automaton *automaton;
    GArray *stack;  // Entry
    GArray *tokens; // Token: those that were shifted or discarded
} Replay;

static Entry *top_of(const Replay *replay) {
    return &g_array_index(replay->stack, Entry, replay->stack->len - 1);
}

static void push(Replay *replay, SymbolNumber symbol, StateNumber target) {
    const Action *action = automaton_action(replay->automaton, top_of(replay)->state, symbol);
    g_assert_nonnull(action);
    g_assert_true(action->kind == ACTION_SHIFT || action->kind == ACTION_GOTO);
    g_assert_cmpuint(action->target, ==, target);
    const Entry entry = {target, symbol};
    g_array_append_val(replay->stack, entry);
}

static void pop(Replay *replay) {
    g_assert_cmpuint(replay->stack->len, >, 1);
    g_array_set_size(replay->stack, replay->stack->len - 1);
}

static void reduce(Replay *replay, ParseStep step) {
    const GrammarRule *rule = &replay->automaton->rules[step.rule];
    for (uint16_t i = rule->length; i > 0; i--) {
        g_assert_cmpuint(top_of(replay)->symbol, ==, rule->right[i - 1]);
        pop(replay);
    }
    push(replay, rule->left, step.target);
}

static void take(Replay *replay, ParseStep step) {
    if ((step.kind == STEP_SHIFT || step.kind == STEP_DISCARD) && span_length(step.token.span)) {
        g_array_append_val(replay->tokens, step.token);
    }
    if (step.kind == STEP_SHIFT) {
        push(replay, step.token.symbol, step.target);
    } else if (step.kind == STEP_REDUCE) {
        reduce(replay, step);
    } else if (step.kind == STEP_POP) {
        pop(replay);
    } else if (step.kind == STEP_ACCEPT) {
        g_assert_cmpuint(replay->stack->len, ==, 2);
        g_assert_cmpuint(top_of(replay)->symbol, ==, start_symbol(replay->automaton));
    }
}

// In a correct program, the lookahead of a reduction is what calls for it.
static void check_lookahead(const Replay *replay, ParseStep step) {
    g_assert_true(step.kind == STEP_SHIFT || step.kind == STEP_REDUCE || step.kind == STEP_ACCEPT);
    if (step.kind == STEP_REDUCE) {
        const Action *action =
            automaton_action(replay->automaton, top_of(replay)->state, step.token.symbol);
        g_assert_cmpint(action->kind, ==, ACTION_REDUCE);
        g_assert_cmpuint(action->target, ==, step.rule);
        g_assert_false(replay->automaton->rules[step.rule].is_error_production);
    }
}

static void check_tokens(const GArray *taken, const GArray *scanned) {
    g_assert_cmpuint(taken->len, ==, scanned->len);
    for (guint i = 0; i < taken->len; i++) {
        const Token a = g_array_index(taken, Token, i);
        const Token b = g_array_index(scanned, Token, i);
        g_assert_true(a.span.start == b.span.start && a.span.end == b.span.end);
        g_assert_cmpuint(a.symbol, ==, b.symbol);
    }
}

static GArray *replay_program(const char *path, const char *text, bool is_correct) {
    g_autoptr(Fixture) unit = fixture_new(path, text);
    GArray *steps = g_array_new(FALSE, FALSE, sizeof(ParseStep));
    parse_unit(unit, COMMENTS_AUTOMATIC, steps);
    g_assert_cmpstr(unit->source->text, ==, text);

    g_autoptr(GArray) stack = g_array_new(FALSE, TRUE, sizeof(Entry));
    g_autoptr(GArray) tokens = g_array_new(FALSE, FALSE, sizeof(Token));
    Replay replay = {language_automaton(unit->language), g_array_set_size(stack, 1), tokens};
    for (guint i = 0; i < steps->len; i++) {
        if (is_correct) {
            check_lookahead(&replay, g_array_index(steps, ParseStep, i));
        }
        take(&replay, g_array_index(steps, ParseStep, i));
    }
    const StepKind last = g_array_index(steps, ParseStep, steps->len - 1).kind;
    g_assert_cmpint(last, ==, unit->program ? STEP_ACCEPT : STEP_ERROR);
    // With errors, the line ends that count may differ from those of a scan alone.
    if (is_correct || (unit->program && !unit->language->front_end->lexicon->rules->line_end)) {
        g_autoptr(GArray) scanned = scan_unit(unit, COMMENTS_AUTOMATIC);
        check_tokens(tokens, scanned);
    }
    return steps;
}

static void test_samples(gconstpointer language) {
    g_autoptr(Mutator) mutator = mutator_new(language, SEED);
    g_autoptr(GPtrArray) paths = sample_paths(language);
    for (guint i = 0; i < paths->len; i++) {
        const char *path = paths->pdata[i];
        g_autofree char *text = read_text(path);
        g_array_unref(replay_program(path, text, true));
        for (guint j = 0; j < MUTANTS; j++) {
            g_autofree char *mutant = mutate(mutator, path, text).text;
            g_array_unref(replay_program(path, mutant, false));
        }
    }
}

// The steps but for reductions and the shifts of written tokens, a letter for each.
static void check_recovery(const char *text, const char *expected) {
    static const char letters[] = {
        [STEP_SHIFT] = 's',   [STEP_ERROR] = 'E',  [STEP_POP] = 'p',
        [STEP_DISCARD] = 'd', [STEP_ACCEPT] = 'A',
    };
    g_autoptr(GArray) steps = replay_program("a.srptl", text, false);
    g_autoptr(GString) seen = g_string_new("");
    for (guint i = 0; i < steps->len; i++) {
        const ParseStep step = g_array_index(steps, ParseStep, i);
        if (step.kind != STEP_REDUCE &&
            (step.kind != STEP_SHIFT || !span_length(step.token.span))) {
            g_string_append_c(seen, letters[step.kind]);
        }
    }
    g_assert_cmpstr(seen->str, ==, expected);
}

static void test_recovery(void) {
    check_recovery("procedimento: p() q()", "EsA");
    check_recovery("procedimento: p() q();;", "EdA");
    check_recovery("procedimento: p() n = 1;", "EdsA");
    check_recovery("procedimento: p() n << : : :;", "EppsddddA");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    add_test_for_each_language("steps", test_samples);
    g_test_add_func("/steps/recovery", test_recovery);
    return g_test_run();
}
