// What flex and bison made of a language.
#pragma once

#include "ast/unit.h"
#include "grammar/tables/syntax.h"
#include "lexer/scanner.h"

typedef struct Parser Parser;
typedef struct Advice Advice;

// Generated for each language, and named after it: `sarapatel_front_end`.
typedef struct FrontEnd {
    const Lexicon *lexicon;
    const Automaton *automaton;
    const Advice *advice;
    int (*parse)(Parser *parser, Unit *unit);
} FrontEnd;

static inline const Automaton *language_automaton(const Language *language) {
    return language->front_end->automaton;
}
