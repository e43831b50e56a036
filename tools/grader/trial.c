// The automaton is run here, with no actions and no recovery: most trials are wrong on purpose.
#include "tools/grader/trial.h"

#include "grammar/front_end.h"
#include "languages/registry.h"

static void scan(Trial *trial) {
    // Our scanner never meets a CR, since a file loses them as it is read.
    g_autofree char *text = g_strdelimit(g_strdup(trial->text), "\r", ' ');
    g_autoptr(Source) source = source_new("", text, strlen(text));
    g_autoptr(Unit) unit = unit_new(&sarapatel_language, source, LOCALE_ENGLISH);
    trial->tokens = scan_unit(unit, COMMENTS_AUTOMATIC);
    const GArray *items = unit->diagnostics->items;
    for (guint i = items->len; i-- > 0;) {
        const Diagnostic *diagnostic = &g_array_index(items, Diagnostic, i);
        if (diagnostic->severity == SEVERITY_ERROR) {
            trial->verdict = VERDICT_LEXICAL_ERROR;
            trial->mistake = (Token){diagnostic->span, SYMBOL_INVALID_TOKEN};
        }
    }
}

// An entry of the parser's stack.
typedef struct {
    StateNumber state;
    Range range;
    guint phrase; // NOWHERE for a token
} Entry;

static void reduce(Trial *trial, GArray *stack, RuleNumber number, guint next_token) {
    const GrammarRule *rule = &our_automaton()->rules[number];
    const Entry *parts = &g_array_index(stack, Entry, stack->len - rule->length);
    Entry whole = {
        .state = automaton_action(our_automaton(), parts[-1].state, rule->left)->target,
        .range = {parts[-1].range.to, next_token},
        .phrase = is_unit_rule(rule) ? parts[0].phrase : trial->phrases->len,
    };
    if (!is_unit_rule(rule)) {
        Phrase phrase = {number, topic_of_rule(rule), whole.range, .parent = NOWHERE};
        for (guint i = 0; i < rule->length; i++) {
            phrase.parts[i] = parts[i].range;
            if (parts[i].phrase != NOWHERE) {
                Phrase *part = &g_array_index(trial->phrases, Phrase, parts[i].phrase);
                part->parent = whole.phrase;
                part->place = i;
            }
        }
        g_array_append_val(trial->phrases, phrase);
    }
    g_array_set_size(stack, stack->len - rule->length);
    g_array_append_val(stack, whole);
}

// Whether a right program can go on with `token`. The automaton also shifts for its error
// productions, so this is the closure of the state without them.
static bool may_shift(const State *state, SymbolNumber token) {
    bool is_expected[MAX_SYMBOLS] = {false};
    for (bool has_grown = true; has_grown && !is_expected[token];) {
        has_grown = false;
        for (guint i = 0; i < state->item_count; i++) {
            const GrammarRule *rule = &our_automaton()->rules[state->items[i].rule];
            const guint dot = state->items[i].dot;
            if (!rule->is_error_production && dot < rule->length &&
                (i < state->kernel_count || is_expected[rule->left])) {
                has_grown |= !is_expected[rule->right[dot]];
                is_expected[rule->right[dot]] = true;
            }
        }
    }
    return is_expected[token];
}

// NULL at a syntax error.
static const Action *next_action(StateNumber state, SymbolNumber token) {
    const Automaton *automaton = our_automaton();
    const Action *action = automaton_action(automaton, state, token);
    if (action && action->kind == ACTION_REDUCE) {
        return automaton->rules[action->target].is_error_production ? NULL : action;
    }
    return may_shift(&automaton->states[state], token) ? action : NULL;
}

static void parse(Trial *trial) {
    const Token end = {span_at((uint32_t)strlen(trial->text)), SYMBOL_END_OF_FILE};
    g_autoptr(GArray) stack = g_array_new(FALSE, TRUE, sizeof(Entry));
    g_array_set_size(stack, 1);
    for (guint next = 0; next <= trial->tokens->len;) {
        const Token token = next < trial->tokens->len ? *token_at(trial, next) : end;
        const StateNumber state = g_array_index(stack, Entry, stack->len - 1).state;
        const Action *action = next_action(state, token.symbol);
        if (!action) {
            trial->verdict = VERDICT_SYNTAX_ERROR;
            trial->mistake = token;
            g_array_set_size(trial->phrases, 0);
            return;
        }
        if (action->kind == ACTION_REDUCE) {
            reduce(trial, stack, action->target, next);
        } else {
            const Entry shifted = {action->target, {next, next + 1}, NOWHERE};
            g_array_append_val(stack, shifted);
            next++;
        }
    }
}

Trial *trial_new(const char *text, Origin origin, TopicId topic) {
    Trial *trial = g_new(Trial, 1);
    *trial = (Trial){g_strdup(text), origin, topic,
                     .phrases = g_array_new(FALSE, FALSE, sizeof(Phrase))};
    scan(trial);
    if (trial->verdict == VERDICT_ACCEPTED) {
        parse(trial);
    }
    for (guint i = 0; i < trial->phrases->len; i++) {
        const Phrase *phrase = phrase_at(trial, i);
        if (symbol_is(rule_of(phrase)->left, "id_atribuicao") &&
            phrase->parts[0].to > phrase->range.from + 1) {
            trial->topic = TOPIC_ELEMENT_ASSIGNMENT;
        }
    }
    return trial;
}

void trial_free(Trial *trial) {
    g_array_unref(trial->phrases);
    g_array_unref(trial->tokens);
    g_free(trial->text);
    g_free(trial);
}
