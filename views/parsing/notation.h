// How alternatives, actions and conflicts are written for people. They call an alternative a rule,
// and give it its number among the alternatives.
#pragma once

#include "grammar/tables/syntax.h"
#include "views/parsing/written_items.h"
#include "views/writing/json.h"

static inline const char *symbol_name(const Automaton *automaton, SymbolNumber symbol) {
    return automaton->symbols[symbol].name;
}

// If the alternative was made for a list, and not written by the author, its name: "exp+".
static inline const char *list_name(const Automaton *automaton, AlternativeNumber number) {
    const GrammarSymbol *left = &automaton->symbols[automaton->alternatives[number].left];
    return left->is_list ? left->name : NULL;
}

// "exp → {sum} exp plus term", and with the item's dot, "exp → exp • '+' exp".
void write_alternative(Writer *writer, const Automaton *automaton, AlternativeNumber number);
void write_right_side(Writer *writer, const Automaton *automaton, AlternativeNumber number);
void write_item(Writer *writer, const Automaton *automaton, Locale locale, WrittenItem item);

// "  (line 12)", if the grammar has a file and the author wrote the alternative.
void write_line_of(Writer *writer, const Syntax *syntax, Locale locale, AlternativeNumber number);

// The members "number", "left" and "right"; and the name and the place, where there are such.
void json_alternative(Json *json, const Syntax *syntax, AlternativeNumber number);

// The member "grammar_line": where `definition` stands, if the grammar has a file and has it there.
void json_grammar_line(Json *json, const Syntax *syntax, Span definition);

// "shift to state 7", "reduce by rule 3: exp → ID".
void write_action(Writer *writer, const Syntax *syntax, Locale locale, Action action);
const char *action_id(ActionKind kind);

// A sentence on how precedence settled the conflict. Free it with g_free.
char *explain_conflict(const Automaton *automaton, Locale locale, const SettledConflict *conflict);
