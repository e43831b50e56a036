#include "views/parsing/notation.h"

enum {
    NO_DOT = UINT16_MAX
};

static void write_symbols(Writer *writer, const Automaton *automaton, Item item) {
    const GrammarRule *rule = &automaton->rules[item.rule];
    for (uint16_t i = 0; i < rule->length; i++) {
        write_text(writer, i > 0 ? " " : "");
        write_text(writer, i == item.dot ? "• " : "");
        write_text(writer, symbol_name(automaton, rule->right[i]));
    }
    if (item.dot == rule->length) {
        write_text(writer, rule->length > 0 ? " •" : "•");
    } else if (rule->length == 0) {
        write_text(writer, "ε");
    }
}

void write_item(Writer *writer, const Automaton *automaton, Item item) {
    write_text(writer, symbol_name(automaton, automaton->rules[item.rule].left));
    write_text(writer, " → ");
    write_symbols(writer, automaton, item);
}

void write_rule(Writer *writer, const Automaton *automaton, RuleNumber rule) {
    write_item(writer, automaton, (Item){rule, NO_DOT});
}

void write_right_side(Writer *writer, const Automaton *automaton, RuleNumber rule) {
    write_symbols(writer, automaton, (Item){rule, NO_DOT});
}

void json_rule(Json *json, const Automaton *automaton, RuleNumber rule) {
    const GrammarRule *sides = &automaton->rules[rule];
    json_number(json, "number", rule);
    json_string(json, "left", symbol_name(automaton, sides->left));
    json_open_array(json, "right");
    for (uint16_t i = 0; i < sides->length; i++) {
        json_string(json, NULL, symbol_name(automaton, sides->right[i]));
    }
    json_close_array(json);
}

void write_action(Writer *writer, const Automaton *automaton, Locale locale, Action action) {
    switch (action.kind) {
    case ACTION_SHIFT:
        write_format(writer, translate(locale, "shift to state %u"), action.target);
        break;
    case ACTION_GOTO:
        write_format(writer, translate(locale, "go to state %u"), action.target);
        break;
    case ACTION_REDUCE:
        write_format(writer, translate(locale, "reduce by rule %u"), action.target);
        write_text(writer, ": ");
        write_rule(writer, automaton, action.target);
        break;
    case ACTION_ACCEPT:
        write_text(writer, translate(locale, "accept"));
        break;
    case ACTION_ERROR:
        write_text(writer, translate(locale, "syntax error"));
        break;
    }
}

const char *action_id(ActionKind kind) {
    static const char *const ids[] = {
        [ACTION_SHIFT] = "shift",   [ACTION_GOTO] = "goto",   [ACTION_REDUCE] = "reduce",
        [ACTION_ACCEPT] = "accept", [ACTION_ERROR] = "error",
    };
    return ids[kind];
}

// In each, %s is the lookahead, %u the rule, and the last %s the declarations that decided.
static const char *conflict_wording(const SettledConflict *conflict) {
    const bool is_by_associativity = conflict->reason[0] == '%';
    switch (conflict->chosen) {
    case ACTION_SHIFT:
        return is_by_associativity
                   ? N_("shift %s rather than reduce by rule %u: they group to the right (%s)")
                   : N_("shift %s rather than reduce by rule %u: the token binds tighter (%s)");
    case ACTION_REDUCE:
        return is_by_associativity
                   ? N_("rather than shift %s, reduce by rule %u: they group to the left (%s)")
                   : N_("rather than shift %s, reduce by rule %u: the rule binds tighter (%s)");
    default:
        return N_("neither shift %s nor reduce by rule %u: they cannot be chained (%s)");
    }
}

char *explain_conflict(const Automaton *automaton, Locale locale, const SettledConflict *conflict) {
    return g_strdup_printf(translate(locale, conflict_wording(conflict)),
                           symbol_name(automaton, conflict->symbol), conflict->rule,
                           conflict->reason);
}
