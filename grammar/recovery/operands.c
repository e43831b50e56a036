// Where an expression ends. The parser cannot say, since it may hold more foreign operators.
#include "grammar/recovery/pattern.h"

#include <string.h>

#define PRODUCT_OPERATORS "**, *, //, /, %, ^, mod, div"
#define SUM_OPERATORS "+, -, ::, " PRODUCT_OPERATORS
#define ORDERINGS "<>, <=, >=, <, >"
#define ALL_OPERATORS "==, !=, =, &&, ||, &, and, or, e, ou, " ORDERINGS ", " SUM_OPERATORS

static bool is_one_of(const Search *search, uint32_t position, const char *marks) {
    const char *spelling = spelling_of(search->draft, symbol_at(search->draft, position));
    return spelling && strchr(marks, spelling[0]);
}

// Where an opener is a word, a block may be an expression, and counts as brackets.
uint32_t skip_brackets(const Search *search, uint32_t position) {
    const Draft *draft = search->draft;
    const bool has_blocks = is_reserved_word(draft, draft->opener);
    uint32_t brackets = 0;
    uint32_t blocks = 0;
    for (const uint32_t first = position; position + 1 < search->horizon; position++) {
        const SymbolNumber symbol =
            synonym_at(draft, position) ? synonym_at(draft, position) : symbol_at(draft, position);
        brackets += is_one_of(search, position, "([");
        blocks += has_blocks && symbol == draft->opener &&
                  (position > first || !lexeme_at(draft, first)->starts_line);
        if (blocks == 0 && (brackets == 0 || symbol == draft->terminator)) {
            break;
        }
        brackets -= brackets > 0 && is_one_of(search, position, ")]");
        blocks -= blocks > 0 && symbol == draft->closer;
        if (brackets + blocks == 0) {
            return position + 1;
        }
    }
    return 0;
}

static uint32_t skip_operand(const Search *search, uint32_t position, Extent extent) {
    const Draft *draft = search->draft;
    const char *prefixes = extent == EXTENT_EXPRESSION ? "-, ~, !, not, nao" : "-, ~";
    while (count_matching(search, position, prefixes)) {
        position++;
    }
    if (position + 1 >= search->horizon) {
        return 0;
    }
    const SymbolNumber symbol = symbol_at(draft, position);
    if (draft->lexicon->terminals[symbol].is_literal) {
        return position + 1;
    }
    if (extent == EXTENT_EXPRESSION && count_matching(search, position, "se (")) {
        const uint32_t first = skip_brackets(search, position + 1);
        const uint32_t second = first ? skip_expression(search, first, extent) : 0;
        return second && count_matching(search, second, "ELSE")
                   ? skip_expression(search, second + 1, extent)
                   : 0;
    }
    if (symbol != draft->lexicon->rules->name && !count_matching(search, position, "length")) {
        return skip_brackets(search, position);
    }
    for (position++; position > 0 && is_one_of(search, position, "([") &&
                     !lexeme_at(draft, position)->starts_line;) {
        position = skip_brackets(search, position);
    }
    return position;
}

uint32_t skip_expression(const Search *search, uint32_t position, Extent extent) {
    static const char *const joiners[] = {
        [EXTENT_OPERAND] = "", [EXTENT_SUM] = SUM_OPERATORS, [EXTENT_EXPRESSION] = ALL_OPERATORS};
    uint32_t end = skip_operand(search, position, extent);
    for (uint32_t length = 0; end > 0 && (length = count_matching(search, end, joiners[extent]));) {
        end = skip_operand(search, end + length, extent);
    }
    return end;
}

bool starts_expression(const Search *search, uint32_t position, Extent extent) {
    static const char *const tighter[] = {
        [EXTENT_OPERAND] = PRODUCT_OPERATORS,
        [EXTENT_SUM] = ORDERINGS ", " SUM_OPERATORS,
        [EXTENT_EXPRESSION] = "nao, " ALL_OPERATORS,
    };
    Draft *draft = search->draft;
    return position > 0 && position <= search->error &&
           !count_matching(search, position - 1, tighter[extent]) &&
           simulation_accepts(&draft->simulation, lexeme_at(draft, position)->stack,
                              draft->lexicon->rules->integer);
}
