#include "views/parsing/states.h"

#include "views/parsing/parsing.h"
#include "views/writing/table.h"

static void write_items(Writer *writer, const Syntax *syntax, Locale locale, StateNumber state) {
    g_auto(Table) table = table_open(writer, 2);
    g_autoptr(GArray) items = written_items(syntax->automaton, state);
    for (guint i = 0; i < items->len; i++) {
        const WrittenItem item = g_array_index(items, WrittenItem, i);
        if (!list_name(syntax->automaton, item.alternative)) {
            write_number(&table.cells, item.alternative);
        }
        table_end_cell(&table);
        write_text(&table.cells, item.is_kernel ? "" : "+ ");
        write_item(&table.cells, syntax->automaton, locale, item);
        write_line_of(&table.cells, syntax, locale, item.alternative);
        table_end_row(&table);
    }
}

static void write_actions(Writer *writer, const Syntax *syntax, Locale locale, const State *state) {
    g_auto(Table) table = table_open(writer, 2);
    for (uint16_t i = 0; i < state->action_count; i++) {
        const Action action = state->actions[i];
        table_text(&table, action.symbol == ANY_SYMBOL
                               ? translate(locale, "(default)")
                               : symbol_name(syntax->automaton, action.symbol));
        if (is_in_conflict(state, i)) {
            write_format(&table.cells, "%s ", translate(locale, "Conflict:"));
        }
        write_action(&table.cells, syntax, locale, action);
        table_end_row(&table);
    }
}

void states_as_text(Writer *writer, const Syntax *syntax, Locale locale) {
    const Automaton *automaton = syntax->automaton;
    for (StateNumber number = 0; number < automaton->state_count; number++) {
        const State *state = &automaton->states[number];
        write_char(writer, '\n');
        write_format(writer, translate(locale, "State %u"), number);
        write_char(writer, '\n');
        write_items(writer, syntax, locale, number);
        write_char(writer, '\n');
        write_actions(writer, syntax, locale, state);
        if (state->conflict_count > 0) {
            write_format(writer, "\n  %s\n", translate(locale, "Conflicts settled by precedence"));
        }
        for (uint16_t i = 0; i < state->conflict_count; i++) {
            g_autofree char *sentence = explain_conflict(automaton, locale, &state->conflicts[i]);
            write_format(writer, "    %s\n", sentence);
        }
    }
}

static void add_rule_or_list(Json *json, const Automaton *automaton, AlternativeNumber number) {
    if (list_name(automaton, number)) {
        json_string(json, "list", list_name(automaton, number));
    } else {
        json_number(json, "rule", number);
    }
}

static void add_items(Json *json, const Automaton *automaton, StateNumber state) {
    g_autoptr(GArray) items = written_items(automaton, state);
    json_open_array(json, "items");
    for (guint i = 0; i < items->len; i++) {
        const WrittenItem item = g_array_index(items, WrittenItem, i);
        json_open_object(json, NULL);
        add_rule_or_list(json, automaton, item.alternative);
        if (!list_name(automaton, item.alternative)) {
            json_number(json, "dot", item.dot);
        }
        json_boolean(json, "kernel", item.is_kernel);
        json_close_object(json);
    }
    json_close_array(json);
}

static void add_actions(Json *json, const Automaton *automaton, const State *state) {
    json_open_array(json, "actions");
    for (uint16_t i = 0; i < state->action_count; i++) {
        const Action action = state->actions[i];
        json_open_object(json, NULL);
        json_string(json, "symbol",
                    action.symbol == ANY_SYMBOL ? "$default"
                                                : symbol_name(automaton, action.symbol));
        json_string(json, "action", action_id(action.kind));
        if (action.kind == ACTION_REDUCE) {
            add_rule_or_list(json, automaton, automaton->rules[action.target].origin->alternative);
        } else if (action.kind == ACTION_SHIFT || action.kind == ACTION_GOTO) {
            json_number(json, "target", action.target);
        }
        if (is_in_conflict(state, i)) {
            json_boolean(json, "conflict", true);
        }
        json_close_object(json);
    }
    json_close_array(json);
}

static void add_conflicts(Json *json, const Automaton *automaton, Locale locale,
                          const State *state) {
    json_open_array(json, "conflicts");
    for (uint16_t i = 0; i < state->conflict_count; i++) {
        const SettledConflict *conflict = &state->conflicts[i];
        g_autofree char *sentence = explain_conflict(automaton, locale, conflict);
        json_open_object(json, NULL);
        json_string(json, "symbol", symbol_name(automaton, conflict->symbol));
        json_number(json, "rule", conflict->rule);
        json_string(json, "chosen", action_id(conflict->chosen));
        json_string(json, "precedence", conflict->reason);
        json_string(json, "explanation", sentence);
        json_close_object(json);
    }
    json_close_array(json);
}

static void add_state(Json *json, const Automaton *automaton, Locale locale, StateNumber number) {
    const State *state = &automaton->states[number];
    json_number(json, "number", number);
    add_items(json, automaton, number);
    add_actions(json, automaton, state);
    add_conflicts(json, automaton, locale, state);
}

void states_as_json(Json *json, const Syntax *syntax, Locale locale) {
    json_open_array(json, "states");
    for (StateNumber number = 0; number < syntax->automaton->state_count; number++) {
        json_open_object(json, NULL);
        add_state(json, syntax->automaton, locale, number);
        json_close_object(json);
    }
    json_close_array(json);
}

void show_state(Json *json, const Automaton *automaton, Locale locale, unsigned number) {
    json_open_object(json, "state");
    json_number(json, "state_count", automaton->state_count);
    add_state(json, automaton, locale, (StateNumber)MIN(number, automaton->state_count - 1U));
    json_close_object(json);
}
