// Names the alternatives in each conflict. SableCC stops at the first one that inlining does not
// settle. A later one is reported only if there is nothing to inline for it either.
#include "sable/parser/conflicts.h"

#include "sable/parser/inlining.h"

// The rules of a list stand for the first alternative that has such a list.
static const Alternative *alternative_of(const ParserTables *tables, RuleNumber number) {
    const Automaton *automaton = &tables->automaton;
    const GrammarRule *rule = &automaton->rules[number];
    const WrittenAlternative *written = &automaton->alternatives[rule->origin->alternative];
    if (!automaton->symbols[rule->left].is_list) {
        return tables->alternatives[MAX(rule->origin->alternative, 1)];
    }
    for (AlternativeNumber user = 1;; user++) {
        for (uint16_t i = 0; i < automaton->alternatives[user].length; i++) {
            const WrittenElement element = automaton->alternatives[user].elements[i];
            if (is_list(element.repetition) &&
                element.symbol == written->elements[written->length - 1].symbol) {
                return tables->alternatives[user];
            }
        }
    }
}

// The conflict between the reduction at `action` and the action before it.
static void report_conflict(const ParserTables *tables, const Action *action,
                            Diagnostics *diagnostics) {
    const Automaton *automaton = &tables->automaton;
    const Action *other = action - 1;
    const Span span = alternative_of(tables, action->target)->span;
    const char *token = action->symbol == SYMBOL_END_OF_FILE
                            ? translate(diagnostics->locale, N_("the end of the file"))
                            : automaton->symbols[action->symbol].name;
    RuleNumber rival = other->target;
    if (other->kind == ACTION_SHIFT) {
        rival = automaton->states[other->target].items[0].rule;
        report(diagnostics, CODE_CONFLICT, span, "shift/reduce conflict on %s", token);
    } else {
        report(diagnostics, CODE_CONFLICT, span, "reduce/reduce conflict on %s", token);
    }
    report_note(diagnostics, alternative_of(tables, rival)->span, "the other choice is here");
}

void report_conflicts(const ParserTables *tables, Diagnostics *diagnostics) {
    const Automaton *automaton = &tables->automaton;
    g_autofree bool *is_seen = g_new0(bool, automaton->alternative_count);
    bool is_first = true;
    for (const State *state = automaton->states;
         tables->has_conflicts && state < automaton->states + automaton->state_count; state++) {
        for (uint16_t i = 1; i < state->action_count; i++) {
            const Action *action = &state->actions[i];
            if (action->symbol != action[-1].symbol) {
                continue;
            }
            const GrammarRule *rule = &automaton->rules[action->target];
            if (!is_seen[rule->origin->alternative] &&
                (is_first || !can_be_inlined(automaton, rule->left))) {
                report_conflict(tables, action, diagnostics);
            }
            is_seen[rule->origin->alternative] = true;
            is_first = false;
        }
    }
}
