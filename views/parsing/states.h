// The LALR(1) automaton, for --grammar --states.
#pragma once

#include "views/parsing/notation.h"

void states_as_text(Writer *writer, const Syntax *syntax, Locale locale);
void states_as_json(Json *json, const Syntax *syntax, Locale locale);
void states_as_dot(Writer *writer, const Syntax *syntax, Locale locale);
