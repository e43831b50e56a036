#include "grammar/tables/tables.h"

const Automaton *language_automaton(const Language *language) {
    return language->front_end->automaton;
}

const char *token_kind_name(const Language *language, SymbolNumber symbol) {
    const Lexicon *lexicon = language->front_end->lexicon;
    for (const Category *category = lexicon->rules->categories; category && category->symbol;
         category++) {
        if (category->symbol == symbol) {
            return category->name;
        }
    }
    return lexicon->terminals[symbol].name;
}
