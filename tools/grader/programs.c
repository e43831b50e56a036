// The test programs: each rule of our grammar alone, each within each other, and near misses.
#include "tools/grader/trial.h"

#include <string.h>

enum {
    MAX_FORM = 48,
    ENDLESS = 10000, // the cost of what has no derivation yet
};

// A sentential form, with one place in it singled out.
typedef struct {
    SymbolNumber symbols[MAX_FORM];
    guint length;
    guint at;
} Form;

typedef struct {
    guint costs[MAX_SYMBOLS];                 // of each symbol's shortest text
    const GrammarRule *shortest[MAX_SYMBOLS]; // the rule that gives it
    Form homes[MAX_SYMBOLS];                  // the shortest program around each nonterminal
    GPtrArray *rules;                         // GrammarRule: those of correct programs
    GPtrArray *trials;
    GHashTable *texts;
} Maker;

// Puts `count` symbols in the place of the `dropped` ones at `at`.
static Form splice(const Form *form, guint at, guint dropped, const SymbolNumber *symbols,
                   guint count) {
    Form result = {.at = at};
    for (guint i = 0; i <= form->length; i++) {
        for (guint j = 0; i == at && j < count; j++) {
            result.symbols[result.length++] = symbols[j];
        }
        if (i < form->length && (i < at || i >= at + dropped)) {
            result.symbols[result.length++] = form->symbols[i];
        }
    }
    return result;
}

static Form expand(const Form *form, guint at, const GrammarRule *rule) {
    return splice(form, at, 1, rule->right, rule->length);
}

static Form at_home(const Maker *maker, const GrammarRule *rule) {
    const Form *home = &maker->homes[rule->left];
    return expand(home, home->at, rule);
}

// The shortest of everything

static guint cost_of(const Maker *maker, const SymbolNumber *symbols, guint count) {
    guint cost = 0;
    for (guint i = 0; i < count; i++) {
        cost += maker->costs[symbols[i]];
    }
    return cost;
}

// Names are cheaper than literals, and blocks are dear: an abstract tree keeps a name for certain,
// and may keep nothing of an empty block.
static void find_shortest_texts(Maker *maker) {
    for (SymbolNumber symbol = 0; symbol < our_automaton()->symbol_count; symbol++) {
        const guint cost = symbol_is(symbol, "'comece'") ? 9 : 3 - symbol_is(symbol, "ID");
        maker->costs[symbol] = is_token(symbol) ? cost : ENDLESS;
    }
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (guint i = 0; i < maker->rules->len; i++) {
            const GrammarRule *rule = maker->rules->pdata[i];
            const guint cost = cost_of(maker, rule->right, rule->length);
            if (cost < maker->costs[rule->left]) {
                maker->costs[rule->left] = cost;
                maker->shortest[rule->left] = rule;
                has_changed = true;
            }
        }
    }
}

static void find_homes(Maker *maker) {
    const SymbolNumber start = our_automaton()->rules[0].right[0];
    maker->homes[start] = (Form){{start}, 1, 0};
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (guint i = 0; i < maker->rules->len; i++) {
            const GrammarRule *rule = maker->rules->pdata[i];
            Form form = at_home(maker, rule);
            const guint cost = cost_of(maker, form.symbols, form.length);
            for (guint j = 0; j < rule->length && maker->homes[rule->left].length; j++, form.at++) {
                Form *home = &maker->homes[rule->right[j]];
                if (!home->length || cost < cost_of(maker, home->symbols, home->length)) {
                    *home = form;
                    has_changed = true;
                }
            }
        }
    }
}

// From a form to a trial

static Form finish(const Maker *maker, Form form) {
    for (guint i = 0; i < form.length;) {
        if (is_token(form.symbols[i])) {
            i++;
        } else {
            form = expand(&form, i, maker->shortest[form.symbols[i]]);
        }
    }
    return form;
}

static bool needs_space(SymbolNumber before, SymbolNumber after) {
    return !symbol_is(before, "'(' '['") && !symbol_is(after, "')' ']' ':' ';'") &&
           !(symbol_is(after, "'(' '['") &&
             symbol_is(before, "ID ']' 'inteiro' 'real' 'booleano' 'cadeia'"));
}

// No two names are alike, so that a message can speak of each.
static char *spell(const Form *form) {
    static const char *const literals[TOPIC_COUNT] = {
        [TOPIC_INTEGERS] = "1",
        [TOPIC_REALS] = "1,5",
        [TOPIC_STRINGS] = "'oi'",
        [TOPIC_BOOLEANS] = "verdade",
    };
    const char *variables = "abcdijkmnuvwxyz";
    const char *routines = "fghpqrst";
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < form->length; i++) {
        const SymbolNumber token = form->symbols[i];
        const char *name = our_automaton()->symbols[token].name;
        g_string_append(text, i > 0 && needs_space(form->symbols[i - 1], token) ? " " : "");
        if (name[0] == '\'') {
            g_string_append_len(text, name + 1, (gssize)strlen(name) - 2);
        } else if (symbol_is(token, "ID")) {
            const bool is_called = i + 1 < form->length && symbol_is(form->symbols[i + 1], "'('");
            g_string_append_c(text, is_called ? *routines++ : *variables++);
        } else {
            g_string_append(text, literals[topic_of_token(token)]);
        }
    }
    return g_string_free(text, FALSE);
}

static void add_text(Maker *maker, const char *text, Origin origin, TopicId topic) {
    if (!g_hash_table_contains(maker->texts, text)) {
        Trial *trial = trial_new(text, origin, topic);
        g_hash_table_add(maker->texts, trial->text);
        g_ptr_array_add(maker->trials, trial);
    }
}

static void add_form(Maker *maker, Form form, Origin origin, const GrammarRule *rule) {
    form = finish(maker, form);
    g_autofree char *text = spell(&form);
    add_text(maker, text, origin, topic_of_rule(rule));
}

// Rules within rules

typedef enum {
    NEST_NOTHING,
    NEST_PREFIXES, // the expressions that are open to their right: `- a`, `nao a`, `se`
    NEST_ALL,
    NEST_ALL_TWICE,
} Nesting;

// Commands and lists go three rules deep. So many expressions would be too many, so only operators
// get a third level, of the kinds that grammars get wrong there.
static Nesting nesting_below(SymbolNumber place, const GrammarRule *outer,
                             const GrammarRule *inner) {
    if (!symbol_is(place, "exp")) {
        return NEST_ALL;
    }
    const bool are_operations =
        is_operation(topic_of_rule(outer)) && is_operation(topic_of_rule(inner));
    return are_operations ? NEST_PREFIXES : NEST_NOTHING;
}

static void fill_parts(Maker *maker, const Form *form, const GrammarRule *rule, Nesting nesting);

// Tries each alternative for the symbol at `at`, which stands for a `place` in `outer`.
static void fill(Maker *maker, const Form *form, guint at, SymbolNumber place,
                 const GrammarRule *outer, Nesting nesting) {
    for (guint i = 0; i < maker->rules->len; i++) {
        const GrammarRule *rule = maker->rules->pdata[i];
        if (rule->left != form->symbols[at]) {
            continue;
        }
        const Form filled = expand(form, at, rule);
        const TopicId topic = topic_of_rule(rule);
        if (is_unit_rule(rule)) {
            fill(maker, &filled, at, place, outer, nesting);
        } else if (nesting != NEST_PREFIXES || topic == TOPIC_UNARY || topic == TOPIC_CONDITIONAL) {
            add_form(maker, filled, ORIGIN_DERIVED, rule);
            if (nesting == NEST_ALL_TWICE) {
                fill_parts(maker, &filled, rule, nesting_below(place, outer, rule));
            }
        }
    }
}

static void fill_parts(Maker *maker, const Form *form, const GrammarRule *rule, Nesting nesting) {
    for (guint i = 0; i < rule->length && nesting != NEST_NOTHING; i++) {
        fill(maker, form, form->at + i, rule->right[i], rule, nesting);
    }
}

// The rule with one part dropped or doubled, or with one token put in or changed.
static void add_near_misses(Maker *maker, const Form *form, const GrammarRule *rule) {
    for (guint i = 0; i <= rule->length; i++) {
        const guint at = form->at + i;
        if (i < rule->length) {
            add_form(maker, splice(form, at, 1, NULL, 0), ORIGIN_DERIVED, rule);
            add_form(maker, splice(form, at, 0, &rule->right[i], 1), ORIGIN_DERIVED, rule);
        }
        for (SymbolNumber token = FIRST_OWN_SYMBOL; is_token(token); token++) {
            if (!symbol_is(token, "ID INTEIRO 'inteiro' 'var' ';' '|' '+' '=' '<<' '>>' 'nao'")) {
                continue;
            }
            add_form(maker, splice(form, at, 0, &token, 1), ORIGIN_DERIVED, rule);
            if (i < rule->length && is_token(rule->right[i])) {
                add_form(maker, splice(form, at, 1, &token, 1), ORIGIN_DERIVED, rule);
            }
        }
    }
}

GPtrArray *make_trials(void) {
    const Automaton *automaton = our_automaton();
    g_autoptr(GPtrArray) rules = g_ptr_array_new();
    for (RuleNumber number = 1; number < automaton->rule_count; number++) {
        if (!automaton->rules[number].is_error_production) {
            g_ptr_array_add(rules, (GrammarRule *)&automaton->rules[number]);
        }
    }
    g_autoptr(GHashTable) texts = g_hash_table_new(g_str_hash, g_str_equal);
    Maker maker = {
        .rules = rules,
        .trials = g_ptr_array_new_with_free_func((GDestroyNotify)trial_free),
        .texts = texts,
    };
    find_shortest_texts(&maker);
    find_homes(&maker);

    for (guint i = 0; i < rules->len; i++) {
        add_form(&maker, at_home(&maker, rules->pdata[i]), ORIGIN_PLAIN, rules->pdata[i]);
    }
    for (TopicId topic = 0; topic < TOPIC_COUNT; topic++) {
        for (const char *const *text = topics[topic].programs; *text; text++) {
            add_text(&maker, *text, ORIGIN_WRITTEN, topic);
        }
    }
    for (guint i = 0; i < rules->len; i++) {
        const GrammarRule *rule = rules->pdata[i];
        const Form form = at_home(&maker, rule);
        if (!is_unit_rule(rule)) {
            fill_parts(&maker, &form, rule, NEST_ALL_TWICE);
            add_near_misses(&maker, &form, rule);
        }
    }
    return maker.trials;
}
