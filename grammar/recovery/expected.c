#include "grammar/recovery/wording.h"

#include <string.h>

enum {
    MAX_LISTED = 4
};

static const char an_operator[] = N_("an operator");

static char *translated(const Draft *draft, const char *words) {
    return g_strdup(translate(draft->unit->diagnostics->locale, words));
}

static char *describe_terminal(const Draft *draft, SymbolNumber symbol) {
    const LexicalRules *rules = draft->lexicon->rules;
    if (spelling_of(draft, symbol)) {
        return g_strdup_printf("'%s'", spelling_of(draft, symbol));
    }
    if (symbol == SYMBOL_END_OF_FILE) {
        return translated(draft, N_("the end of the file"));
    }
    if (symbol == rules->line_end) {
        return translated(draft, N_("the end of the line"));
    }
    if (symbol == rules->name) {
        return translated(draft, N_("a name"));
    }
    return translated(draft, symbol == rules->string ? N_("a string") : N_("a value"));
}

char *describe_found(const Draft *draft, uint32_t position) {
    const LexicalRules *rules = draft->lexicon->rules;
    const SymbolNumber symbol = symbol_at(draft, position);
    if (symbol == SYMBOL_END_OF_FILE || symbol == rules->line_end || symbol == rules->string ||
        symbol == rules->character) {
        return describe_terminal(draft, symbol);
    }
    const uint32_t length = span_length(span_of(draft, position));
    return g_strdup_printf("'%.*s'", (int)length, text_at(draft, position));
}

static SymbolNumber nonterminal_named(const Automaton *automaton, const char *name) {
    SymbolNumber symbol = automaton->terminal_count;
    while (symbol < automaton->symbol_count && strcmp(automaton->symbols[symbol].name, name) != 0) {
        symbol++;
    }
    return symbol;
}

static bool is_operator(const Draft *draft, SymbolNumber symbol) {
    const Language *language = draft->unit->language;
    const char *spelling = spelling_of(draft, symbol);
    for (Operator op = 0; spelling && op < OPERATOR_COUNT; op++) {
        if (g_strcmp0(language->operators[op].spelling, spelling) == 0) {
            return true;
        }
    }
    return false;
}

static bool only_mistakes_reach(const Automaton *automaton, StateNumber number) {
    const State *state = &automaton->states[number];
    for (uint16_t i = 0; i < state->kernel_count; i++) {
        if (!automaton->rules[state->items[i].rule].is_error_production) {
            return false;
        }
    }
    return true;
}

// Follows the rules down their first symbols. No phrase worth naming starts with an empty one.
static bool can_begin(const Automaton *automaton, SymbolNumber phrase, SymbolNumber terminal,
                      GHashTable *visited) {
    if (phrase < automaton->terminal_count ||
        !g_hash_table_add(visited, (gpointer)&automaton->symbols[phrase])) {
        return phrase == terminal;
    }
    for (RuleNumber number = 0; number < automaton->rule_count; number++) {
        const GrammarRule *rule = &automaton->rules[number];
        if (rule->left == phrase && rule->length > 0 &&
            can_begin(automaton, rule->right[0], terminal, visited)) {
            return true;
        }
    }
    return false;
}

typedef struct {
    bool is_correct;    // and not taken only for the sake of an error production
    const char *phrase; // that it begins, in words; or NULL
} Expectation;

// Of the token on top of `stack`.
static Expectation expectation_of(const Draft *draft, Stack stack) {
    const Simulation *simulation = &draft->simulation;
    const Automaton *automaton = simulation->automaton;
    const Frame top = simulation->frames[stack];
    for (const Phrase *phrase = draft->advice->phrases; phrase->nonterminal; phrase++) {
        const SymbolNumber symbol = nonterminal_named(automaton, phrase->nonterminal);
        g_autoptr(GHashTable) visited = g_hash_table_new(NULL, NULL);
        if (stack_starts(simulation, stack, symbol) &&
            can_begin(automaton, symbol, top.symbol, visited)) {
            const Action *after =
                automaton_action(automaton, simulation->frames[top.below].state, symbol);
            return (Expectation){!only_mistakes_reach(automaton, after->target), phrase->words};
        }
    }
    return (Expectation){!only_mistakes_reach(automaton, top.state),
                         is_operator(draft, top.symbol) ? an_operator : NULL};
}

static char *join_alternatives(const Draft *draft, GPtrArray *alternatives) {
    g_autofree char *last = g_ptr_array_steal_index(alternatives, alternatives->len - 1);
    if (alternatives->len == 0) {
        return g_steal_pointer(&last);
    }
    g_ptr_array_add(alternatives, NULL);
    g_autofree char *others = g_strjoinv(", ", (GStrv)alternatives->pdata);
    return g_strdup_printf(translate(draft->unit->diagnostics->locale, "%s or %s"), others, last);
}

char *describe_expected(Draft *draft, uint32_t position) {
    Simulation *simulation = &draft->simulation;
    g_autoptr(GPtrArray) alternatives = g_ptr_array_new_with_free_func(g_free);
    gint worded_count = 0; // these come first
    bool may_end = false;
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; symbol < draft->terminal_count; symbol++) {
        const Stack stack =
            simulate(simulation, lexeme_at(draft, position)->stack, symbol, position);
        const Expectation expectation =
            stack == STACK_REJECTED ? (Expectation){0} : expectation_of(draft, stack);
        if (!expectation.is_correct) {
            continue;
        }
        const char *phrase = expectation.phrase;
        g_autofree char *words =
            phrase ? translated(draft, phrase) : describe_terminal(draft, symbol);
        const bool is_in_words = phrase || symbol == draft->lexicon->rules->name;
        may_end |= phrase == an_operator;
        if (!g_ptr_array_find_with_equal_func(alternatives, words, g_str_equal, NULL)) {
            g_ptr_array_insert(alternatives, is_in_words ? worded_count++ : -1,
                               g_steal_pointer(&words));
        }
    }
    // After a name in an expression, an index or arguments could always follow: that goes unsaid.
    const char *const suffixes[] = {"'('", "'['"};
    for (size_t i = 0; may_end && i < G_N_ELEMENTS(suffixes); i++) {
        guint index = 0;
        if (g_ptr_array_find_with_equal_func(alternatives, suffixes[i], g_str_equal, &index)) {
            g_ptr_array_remove_index(alternatives, index);
        }
    }
    if (alternatives->len == 0 || alternatives->len > MAX_LISTED) {
        return NULL;
    }
    return join_alternatives(draft, alternatives);
}
