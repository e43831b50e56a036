// The two halves of "expected ..., but found ...".
#include "grammar/recovery/repair.h"

#include <string.h>

enum {
    MAX_LISTED = 4
};

static const char an_operator[] = N_("an operator");

static char *translated(const TokenStream *stream, const char *words) {
    return g_strdup(translate(stream->unit->diagnostics->locale, words));
}

static char *describe_terminal(const TokenStream *stream, SymbolNumber symbol) {
    const LexicalRules *rules = stream->lexicon->rules;
    if (spelling_of(stream, symbol)) {
        return g_strdup_printf("'%s'", spelling_of(stream, symbol));
    }
    if (symbol == SYMBOL_END_OF_FILE) {
        return translated(stream, N_("the end of the file"));
    }
    if (symbol == rules->line_end) {
        return translated(stream, N_("the end of the line"));
    }
    if (symbol == rules->name) {
        return translated(stream, N_("a name"));
    }
    return translated(stream, symbol == rules->string ? N_("a string") : N_("a value"));
}

char *describe_found(const TokenStream *stream, uint32_t position) {
    const LexicalRules *rules = stream->lexicon->rules;
    const SymbolNumber symbol = symbol_at(stream, position);
    if (symbol == SYMBOL_END_OF_FILE || symbol == rules->line_end || symbol == rules->string ||
        symbol == rules->character) {
        return describe_terminal(stream, symbol);
    }
    const uint32_t length = span_length(span_of(stream, position));
    return g_strdup_printf("'%.*s'", (int)length, text_at(stream, position));
}

static SymbolNumber nonterminal_named(const Automaton *automaton, const char *name) {
    SymbolNumber symbol = automaton->terminal_count;
    while (symbol < automaton->symbol_count && strcmp(automaton->symbols[symbol].name, name) != 0) {
        symbol++;
    }
    return symbol;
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

const char *describe_phrase(TokenStream *stream, uint32_t position, SymbolNumber symbol) {
    const Automaton *automaton = stream->driver.automaton;
    const LrStack stack =
        lr_feed(&stream->driver, token_at(stream, position)->stack, symbol, position);
    for (const NonterminalName *name = stream->advice->nonterminals; name->nonterminal; name++) {
        const SymbolNumber phrase = nonterminal_named(automaton, name->nonterminal);
        g_autoptr(GHashTable) visited = g_hash_table_new(NULL, NULL);
        if (top_starts(stream, stack, phrase) && can_begin(automaton, phrase, symbol, visited)) {
            return name->description;
        }
    }
    return is_operator(stream, symbol) ? an_operator : NULL;
}

static char *join_alternatives(const TokenStream *stream, GPtrArray *alternatives) {
    g_autofree char *last = g_ptr_array_steal_index(alternatives, alternatives->len - 1);
    if (alternatives->len == 0) {
        return g_steal_pointer(&last);
    }
    g_ptr_array_add(alternatives, NULL);
    g_autofree char *others = g_strjoinv(", ", (GStrv)alternatives->pdata);
    return g_strdup_printf(translate(stream->unit->diagnostics->locale, "%s or %s"), others, last);
}

char *describe_expected(TokenStream *stream, uint32_t position) {
    g_autoptr(GPtrArray) alternatives = g_ptr_array_new_with_free_func(g_free);
    gint worded_count = 0; // these come first
    bool may_end = false;
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; symbol < stream->terminal_count; symbol++) {
        if (!lr_expects(&stream->driver, token_at(stream, position)->stack, symbol)) {
            continue;
        }
        const char *phrase = describe_phrase(stream, position, symbol);
        g_autofree char *words =
            phrase ? translated(stream, phrase) : describe_terminal(stream, symbol);
        const bool is_in_words = phrase || symbol == stream->lexicon->rules->name;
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
    return join_alternatives(stream, alternatives);
}
