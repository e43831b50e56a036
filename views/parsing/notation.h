// How rules, actions and conflicts are written for people.
#pragma once

#include "grammar/tables/automaton.h"
#include "support/messages.h"
#include "views/writing/json.h"

static inline const char *symbol_name(const Automaton *automaton, SymbolNumber symbol) {
    return automaton->symbols[symbol].name;
}

// "exp → exp '+' exp", and with the item's dot, "exp → exp • '+' exp".
void write_rule(Writer *writer, const Automaton *automaton, RuleNumber rule);
void write_right_side(Writer *writer, const Automaton *automaton, RuleNumber rule);
void write_item(Writer *writer, const Automaton *automaton, Item item);

// The members "number", "left" and "right".
void json_rule(Json *json, const Automaton *automaton, RuleNumber rule);

// "shift to state 7", "reduce by rule 3: exp → ID".
void write_action(Writer *writer, const Automaton *automaton, Locale locale, Action action);
const char *action_id(ActionKind kind);

// A sentence on how precedence settled the conflict. Free it with g_free.
char *explain_conflict(const Automaton *automaton, Locale locale, const SettledConflict *conflict);
