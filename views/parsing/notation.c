#include "views/parsing/notation.h"

enum {
    NO_DOT = UINT16_MAX
};

static void write_elements(Writer *writer, const Automaton *automaton, AlternativeNumber number,
                           uint16_t dot) {
    const WrittenAlternative *alternative = &automaton->alternatives[number];
    if (alternative->name) {
        write_format(writer, "{%s} ", alternative->name);
    }
    for (uint16_t i = 0; i < alternative->length; i++) {
        write_text(writer, i > 0 ? " " : "");
        write_text(writer, i == dot ? "• " : "");
        write_text(writer, symbol_name(automaton, alternative->elements[i].symbol));
        write_text(writer, repetition_sign(alternative->elements[i].repetition));
    }
    if (dot == alternative->length) {
        write_text(writer, alternative->length > 0 ? " •" : "•");
    } else if (alternative->length == 0) {
        write_text(writer, "ε");
    }
}

static void write_left_side(Writer *writer, const Automaton *automaton, AlternativeNumber number) {
    write_text(writer, symbol_name(automaton, automaton->alternatives[number].left));
    write_text(writer, " → ");
}

void write_right_side(Writer *writer, const Automaton *automaton, AlternativeNumber number) {
    write_elements(writer, automaton, number, NO_DOT);
}

void write_alternative(Writer *writer, const Automaton *automaton, AlternativeNumber number) {
    write_left_side(writer, automaton, number);
    write_right_side(writer, automaton, number);
}

void write_item(Writer *writer, const Automaton *automaton, Locale locale, WrittenItem item) {
    const char *list = list_name(automaton, item.alternative);
    if (list) {
        write_format(writer, translate(locale, "in the list %s"), list);
    } else {
        write_left_side(writer, automaton, item.alternative);
        write_elements(writer, automaton, item.alternative, item.dot);
    }
}

static bool is_in_a_file(const Syntax *syntax, AlternativeNumber number) {
    return syntax->grammar && number > 0 && !list_name(syntax->automaton, number);
}

void write_line_of(Writer *writer, const Syntax *syntax, Locale locale, AlternativeNumber number) {
    if (is_in_a_file(syntax, number)) {
        const Span span = syntax->automaton->alternatives[number].span;
        write_text(writer, "  ");
        write_format(writer, translate(locale, "(line %u)"),
                     source_position(syntax->grammar, span.start).line);
    }
}

void json_alternative(Json *json, const Syntax *syntax, AlternativeNumber number) {
    const Automaton *automaton = syntax->automaton;
    const WrittenAlternative *alternative = &automaton->alternatives[number];
    json_number(json, "number", number);
    json_string(json, "left", symbol_name(automaton, alternative->left));
    json_open_array(json, "right");
    for (uint16_t i = 0; i < alternative->length; i++) {
        const WrittenElement element = alternative->elements[i];
        g_autofree char *text = g_strconcat(symbol_name(automaton, element.symbol),
                                            repetition_sign(element.repetition), NULL);
        json_string(json, NULL, text);
    }
    json_close_array(json);
    json_string(json, "name", alternative->name);
    if (is_in_a_file(syntax, number)) {
        json_span(json, syntax->grammar, alternative->span);
    }
}

void json_grammar_line(Json *json, const Syntax *syntax, Span definition) {
    if (syntax->grammar && definition.end > 0) {
        json_number(json, "grammar_line", source_position(syntax->grammar, definition.start).line);
    }
}

// One reduction of the parser finishes the alternatives that were inlined, and then its own.
static void write_reduction(Writer *writer, const Syntax *syntax, Locale locale,
                            const RuleOrigin *origin) {
    const Automaton *automaton = syntax->automaton;
    const uint16_t length = automaton->alternatives[origin->alternative].length;
    for (uint16_t i = 0; i < length; i++) {
        if (expansion_of(origin, i).inlined) {
            write_reduction(writer, syntax, locale, expansion_of(origin, i).inlined);
            write_text(writer, "; ");
        }
    }
    const char *list = list_name(automaton, origin->alternative);
    if (list) {
        const char *wording = length == 1 ? N_("start the list %s") : N_("add to the list %s");
        write_format(writer, translate(locale, wording), list);
        return;
    }
    write_format(writer, translate(locale, "reduce by rule %u"), origin->alternative);
    write_text(writer, ": ");
    write_alternative(writer, automaton, origin->alternative);
    write_line_of(writer, syntax, locale, origin->alternative);
}

void write_action(Writer *writer, const Syntax *syntax, Locale locale, Action action) {
    switch (action.kind) {
    case ACTION_SHIFT:
        write_format(writer, translate(locale, "shift to state %u"), action.target);
        break;
    case ACTION_GOTO:
        write_format(writer, translate(locale, "go to state %u"), action.target);
        break;
    case ACTION_REDUCE:
        write_reduction(writer, syntax, locale, syntax->automaton->rules[action.target].origin);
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
