// On random grammars: each example reaches its conflict, and its trees are derivations of it.
// Usage: test_counterexamples [FIRST_SEED COUNT]
#include "sable/sable.h"
#include "support/counterexample.h"

#include <stdio.h>

enum {
    TOKEN_COUNT = 4,
    PRODUCTION_COUNT = 4,
    LONGEST = 40
};

// It takes the place of one seed, since few random grammars are LR(1) and not LALR(1).
static const char MERGING_GRAMMAR[] =
    "Tokens a = 'a'; b = 'b'; c = 'c'; d = 'd';\n"
    "Productions s = {w} a p c | {x} a q b | {y} b q c | {z} b p [last]:b;\n"
    "p = {one} d | {more} d p; q = {one} d | {more} d q;\n";

// The tokens are a to d, and the productions p to s.
static GString *random_grammar(guint32 seed) {
    GRand *dice = g_rand_new_with_seed(seed);
    GString *text = g_string_new("Tokens a = 'a'; b = 'b'; c = 'c'; d = 'd';\n"
                                 "Productions\n");
    g_string_append(text, seed % 2 ? "start = p;\n" : ""); // without it, p may be inlined
    for (int left = 0; left < PRODUCTION_COUNT; left++) {
        g_string_append_printf(text, "%c =", 'p' + left);
        for (int number = g_rand_int_range(dice, 1, 4); number-- > 0;) {
            g_string_append_printf(text, " {n%d}", number);
            const int length = g_rand_int_range(dice, 0, 12) ? g_rand_int_range(dice, 1, 4) : 0;
            for (int i = 0; i < length; i++) {
                // The last alternative uses only later productions, so that each derives a text.
                const int first = number > 0 ? 0 : left + 1;
                const int symbol = first < PRODUCTION_COUNT && g_rand_boolean(dice)
                                       ? 'p' + g_rand_int_range(dice, first, PRODUCTION_COUNT)
                                       : 'a' + g_rand_int_range(dice, 0, TOKEN_COUNT);
                g_string_append_printf(text, " [e%d]:%c%c", i, symbol,
                                       "?*+             "[g_rand_int_range(dice, 0, 16)]);
            }
            g_string_append(text, number > 0 ? " |" : ";\n");
        }
    }
    g_rand_free(dice);
    return text;
}

// ---- How many derivations each part of a text has: 0, 1, or 2 for more

typedef uint8_t Counts[LONGEST + 1][LONGEST + 1]; // by start and end

typedef struct {
    const Automaton *automaton;
    SymbolNumber tokens[LONGEST + 1]; // the last is the end of the file
    uint32_t length;
    Counts once[32], repeated[32]; // by symbol: of x, and of x+
} Chart;

static bool raise_to(uint8_t *count, unsigned value) {
    const bool has_risen = MIN(value, 2) > *count;
    *count = (uint8_t)MAX(*count, MIN(value, 2));
    return has_risen;
}

static unsigned count_elements(const Chart *chart, const WrittenElement *elements, uint32_t count,
                               uint32_t start, uint32_t end) {
    unsigned total = count == 0 && start == end;
    for (uint32_t cut = start; count > 0 && cut <= end; cut++) {
        const Counts *counts = is_list(elements->repetition) ? chart->repeated : chart->once;
        const unsigned here = counts[elements->symbol][start][cut] +
                              (unsigned)(cut == start && is_optional(elements->repetition));
        total += here ? here * count_elements(chart, elements + 1, count - 1, cut, end) : 0;
    }
    return total;
}

static bool count_symbol(Chart *chart, SymbolNumber symbol, uint32_t start, uint32_t end) {
    unsigned once = end == start + 1 && chart->tokens[start] == symbol;
    for (uint16_t i = 1; i < chart->automaton->alternative_count; i++) {
        const WrittenAlternative *each = &chart->automaton->alternatives[i];
        if (each->left == symbol) {
            once += count_elements(chart, each->elements, each->length, start, end);
        }
    }
    const WrittenElement longer[] = {{symbol, REPEAT_PLUS}, {symbol, REPEAT_ONCE}};
    const unsigned repeated = once + count_elements(chart, longer, 2, start, end);
    const bool has_risen = raise_to(&chart->once[symbol][start][end], once);
    return raise_to(&chart->repeated[symbol][start][end], repeated) || has_risen;
}

static Chart *chart_of(const Automaton *automaton, const char *text) {
    Chart *chart = g_new0(Chart, 1);
    chart->automaton = automaton;
    for (; *text; text++) {
        if (*text != ' ') {
            g_assert_true(*text >= 'a' && *text <= 'd' && chart->length < LONGEST);
            chart->tokens[chart->length++] = (SymbolNumber)(FIRST_OWN_SYMBOL + *text - 'a');
        }
    }
    for (uint32_t end = 0; end <= chart->length; end++) {
        for (uint32_t start = end + 1; start-- > 0;) {
            for (bool has_risen = true; has_risen;) {
                has_risen = false;
                for (SymbolNumber symbol = 0; symbol < automaton->symbol_count; symbol++) {
                    has_risen |= count_symbol(chart, symbol, start, end);
                }
            }
        }
    }
    return chart;
}

// ---- The trees

static void check_derivation(const Chart *chart, const ExampleNode *node, SymbolNumber symbol) {
    g_assert_cmpstr(node->symbol, ==, chart->automaton->symbols[symbol].name);
    if (node->alternative == 0) {
        g_assert_cmpuint(chart->once[symbol][node->start][node->end], >, 0);
        return;
    }
    const WrittenAlternative *written = &chart->automaton->alternatives[node->alternative];
    g_assert_cmpuint(written->left, ==, symbol);
    const ExampleNode *child = node->first_child;
    uint32_t position = node->start;
    for (uint16_t i = 0; i < written->length; i++) {
        uint32_t count = 0;
        for (; child && child->element == i; child = child->next_sibling, count++) {
            g_assert_cmpuint(child->start, ==, position);
            check_derivation(chart, child, written->elements[i].symbol);
            position = child->end;
        }
        g_assert_true(count > 0 || is_optional(written->elements[i].repetition));
        g_assert_true(count < 2 || is_list(written->elements[i].repetition));
    }
    g_assert_null(child);
    g_assert_cmpuint(position, ==, node->end);
}

static bool has_copy_inside(const ExampleNode *tree, const ExampleNode *leaf) {
    for (const ExampleNode *child = tree->first_child; child; child = child->next_sibling) {
        if ((child->alternative == 0 && g_str_equal(child->symbol, leaf->symbol) &&
             child->start == leaf->start && child->end == leaf->end) ||
            has_copy_inside(child, leaf)) {
            return true;
        }
    }
    return false;
}

// Whatever derivation a leaf may stand for.
static bool surely_differ(const ExampleNode *a, const ExampleNode *b) {
    if (!a || !b) {
        return a != b;
    }
    if (a->element != b->element || a->end != b->end ||
        surely_differ(a->next_sibling, b->next_sibling)) {
        return true;
    }
    if (a->alternative == 0 || b->alternative == 0) {
        return has_copy_inside(a, b) || has_copy_inside(b, a);
    }
    return a->alternative != b->alternative || surely_differ(a->first_child, b->first_child);
}

// ---- A parser that takes all the actions of a conflict, with Tomita's graph of stacks

typedef struct Top Top;
struct Top {
    StateNumber state;
    LIST_OF(Top *) below;
};
typedef LIST_OF(Top *) Tops;

// True if it is new.
static bool push(Arena *arena, Tops *tops, StateNumber state, Top *below) {
    Top *top = NULL;
    FOR_EACH (Top *, each, *tops) {
        top = (*each)->state == state ? *each : top;
    }
    if (!top) {
        top = ARENA_NEW(arena, Top);
        top->state = state;
        APPEND(arena, *tops, top);
    }
    FOR_EACH (Top *, each, top->below) {
        if (*each == below) {
            return false;
        }
    }
    APPEND(arena, top->below, below);
    return true;
}

static bool reduce(Arena *arena, const Automaton *automaton, Tops *tops, Top *top,
                   SymbolNumber left, uint16_t count) {
    if (count == 0) {
        return push(arena, tops, automaton_action(automaton, top->state, left)->target, top);
    }
    bool has_grown = false;
    for (uint32_t i = 0; i < top->below.count; i++) {
        has_grown |= reduce(arena, automaton, tops, top->below.items[i], left, count - 1);
    }
    return has_grown;
}

// The tops of all the stacks that the parser can have when it looks at the token at `position`.
static Tops tops_at(Arena *arena, const Chart *chart, uint32_t position) {
    const Automaton *automaton = chart->automaton;
    Tops shifted = {0};
    Tops tops = {0};
    APPEND(arena, shifted, ARENA_NEW(arena, Top));
    for (uint32_t at = 0; at <= position; at++) {
        tops = shifted;
        shifted = (Tops){0};
        for (bool has_grown = true; has_grown;) {
            has_grown = false;
            for (uint32_t i = 0; i < tops.count; i++) {
                const State *state = &automaton->states[tops.items[i]->state];
                for (uint16_t j = 0; j < state->action_count; j++) {
                    const Action action = state->actions[j];
                    if (action.symbol == chart->tokens[at] && action.kind == ACTION_SHIFT) {
                        push(arena, &shifted, action.target, tops.items[i]);
                    } else if (action.symbol == chart->tokens[at]) {
                        const GrammarRule *rule = &automaton->rules[action.target];
                        has_grown |= reduce(arena, automaton, &tops, tops.items[i], rule->left,
                                            rule->length);
                    }
                }
            }
        }
    }
    return tops;
}

static void check_conflict_is_reached(const Chart *chart, const Counterexample *example,
                                      uint32_t position) {
    const Automaton *automaton = chart->automaton;
    const SymbolNumber token = chart->tokens[position];
    g_assert_cmpstr(example->token, ==, automaton->symbols[token].name);
    const State *state = &automaton->states[example->state];
    const Action *action = automaton_action(automaton, example->state, token);
    g_assert_true(action && is_in_conflict(state, (uint16_t)(action - state->actions)));

    Arena arena = {0};
    const Tops tops = tops_at(&arena, chart, position);
    bool is_reached = false;
    FOR_EACH (Top *, top, tops) {
        is_reached |= (*top)->state == example->state;
    }
    g_assert_true(is_reached);
    arena_clear(&arena);
}

// ---- The whole

static void check_counterexample(const Automaton *automaton, const Counterexample *example) {
    const ExampleReading *readings = example->readings;
    const SymbolNumber start = automaton->alternatives[1].left;
    for (int side = 0; side < 2; side++) {
        const ExampleReading *reading = &readings[side];
        Chart *chart = chart_of(automaton, side == 0 ? example->example : reading->tree->text);
        g_assert_cmpuint(reading->tree->end, ==, chart->length);
        g_assert_cmpuint((strlen(reading->before) + 1) / 2, ==, reading->position);
        check_derivation(chart, reading->tree, start);
        check_conflict_is_reached(chart, example, reading->position);
        if (example->kind == COUNTEREXAMPLE_AMBIGUOUS) {
            g_assert_cmpuint(chart->once[start][0][chart->length], ==, 2);
        }
        g_free(chart);
    }
    if (example->kind == COUNTEREXAMPLE_AMBIGUOUS) {
        g_assert_cmpstr(readings[0].tree->text, ==, readings[1].tree->text);
        g_assert_cmpstr(readings[0].fork->text, ==, readings[1].fork->text);
        g_assert_true(surely_differ(readings[0].tree, readings[1].tree));
    }
    if (example->kind != COUNTEREXAMPLE_MERGED) {
        g_assert_cmpstr(readings[0].before, ==, readings[1].before);
    }
}

int main(int argc, char **argv) {
    const guint32 first = argc == 3 ? (guint32)g_ascii_strtoull(argv[1], NULL, 10) : 0;
    const guint32 count = argc == 3 ? (guint32)g_ascii_strtoull(argv[2], NULL, 10) : 120;
    unsigned refused_count = 0;
    unsigned explained_count = 0;
    unsigned kind_counts[3] = {0};
    for (guint32 seed = first; seed < first + count; seed++) {
        g_autoptr(Source) source = source_take(
            "random.sable", seed == first ? g_string_new(MERGING_GRAMMAR) : random_grammar(seed));
        g_autoptr(Diagnostics) diagnostics = diagnostics_new(LOCALE_ENGLISH);
        printf("seed %u\n%s", seed, source->text);
        fflush(stdout);
        g_autoptr(Sable) sable = sable_build(source, diagnostics);
        g_assert_cmpint(diagnostics->error_count > 0, ==, sable->parser->has_conflicts);
        bool is_explained = false;
        for (guint i = 0; i < diagnostics->items->len; i++) {
            const Counterexample *example =
                g_array_index(diagnostics->items, Diagnostic, i).counterexample;
            if (example) {
                check_counterexample(&sable->parser->automaton, example);
                kind_counts[example->kind]++;
                is_explained = true;
            }
        }
        refused_count += sable->parser->has_conflicts;
        explained_count += is_explained;
    }
    printf("%u grammars with conflicts, %u explained: %u ambiguities, %u look-aheads, %u merges\n",
           refused_count, explained_count, kind_counts[COUNTEREXAMPLE_AMBIGUOUS],
           kind_counts[COUNTEREXAMPLE_LOOKAHEAD], kind_counts[COUNTEREXAMPLE_MERGED]);
    g_assert_cmpuint(explained_count, ==, refused_count);
    g_assert_cmpuint(kind_counts[COUNTEREXAMPLE_AMBIGUOUS], >, 0);
    g_assert_cmpuint(kind_counts[COUNTEREXAMPLE_LOOKAHEAD], >, 0);
    g_assert_cmpuint(kind_counts[COUNTEREXAMPLE_MERGED], >, 0);
    return 0;
}
