#include "views/parsing/states.h"

#include "views/writing/table.h"

static void write_items(Writer *writer, const Automaton *automaton, const State *state) {
    g_auto(Table) table = table_open(writer, 2);
    for (uint16_t i = 0; i < state->item_count; i++) {
        table_number(&table, state->items[i].rule);
        write_text(&table.cells, i < state->kernel_count ? "" : "+ ");
        write_item(&table.cells, automaton, state->items[i]);
        table_end_cell(&table);
        table_end_row(&table);
    }
}

static void write_actions(Writer *writer, const Automaton *automaton, Locale locale,
                          const State *state) {
    g_auto(Table) table = table_open(writer, 2);
    for (uint16_t i = 0; i < state->action_count; i++) {
        const Action action = state->actions[i];
        table_text(&table, action.symbol == ANY_SYMBOL ? translate(locale, "(default)")
                                                       : symbol_name(automaton, action.symbol));
        write_action(&table.cells, automaton, locale, action);
        table_end_cell(&table);
        table_end_row(&table);
    }
}

void states_as_text(Writer *writer, const Automaton *automaton, Locale locale) {
    for (StateNumber number = 0; number < automaton->state_count; number++) {
        const State *state = &automaton->states[number];
        write_char(writer, '\n');
        write_format(writer, translate(locale, "State %u"), number);
        write_char(writer, '\n');
        write_items(writer, automaton, state);
        write_char(writer, '\n');
        write_actions(writer, automaton, locale, state);
        if (state->conflict_count > 0) {
            write_format(writer, "\n  %s\n", translate(locale, "Conflicts settled by precedence"));
        }
        for (uint16_t i = 0; i < state->conflict_count; i++) {
            g_autofree char *sentence = explain_conflict(automaton, locale, &state->conflicts[i]);
            write_format(writer, "    %s\n", sentence);
        }
    }
}

static void add_items(Json *json, const State *state) {
    json_open_array(json, "items");
    for (uint16_t i = 0; i < state->item_count; i++) {
        json_open_object(json, NULL);
        json_number(json, "rule", state->items[i].rule);
        json_number(json, "dot", state->items[i].dot);
        json_boolean(json, "kernel", i < state->kernel_count);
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
            json_number(json, "rule", action.target);
        } else if (action.kind == ACTION_SHIFT || action.kind == ACTION_GOTO) {
            json_number(json, "target", action.target);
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

void states_as_json(Json *json, const Automaton *automaton, Locale locale) {
    json_open_array(json, "states");
    for (StateNumber number = 0; number < automaton->state_count; number++) {
        const State *state = &automaton->states[number];
        json_open_object(json, NULL);
        json_number(json, "number", number);
        add_items(json, state);
        add_actions(json, automaton, state);
        add_conflicts(json, automaton, locale, state);
        json_close_object(json);
    }
    json_close_array(json);
}
