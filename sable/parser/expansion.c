// Expansion of `?`, `*` and `+`. An alternative with n optional elements becomes 2^n rules, one for
// each way to leave some of them out: `s = a? b` gives `s → b` and `s → a b`. A list `x+` becomes a
// nonterminal with the rules `x+ → x` and `x+ → x+ x`, and `x*` is an optional `x+`.
//
// A nonterminal for "a or nothing" would need fewer rules, but it would make the parser choose
// before it has seen enough, and so cause conflicts that SableCC does not have.
#include "sable/parser/expansion.h"

#include "sable/parser/limits.h"

typedef struct {
    Rules *result;
    LIST_OF(GrammarSymbol) symbols;
    LIST_OF(WrittenAlternative) alternatives;
    LIST_OF(GrammarRule) rules;
    SymbolNumber accept;   // the first nonterminal
    GHashTable *lists;     // the symbol of each list, by the name of its item
    SymbolNumber *item_of; // by the symbol of a list
} Expansion;

static SymbolNumber add_symbol(Expansion *expansion, const char *name, bool is_a_list) {
    APPEND(expansion->result->arena, expansion->symbols, (GrammarSymbol){name, is_a_list});
    return (SymbolNumber)(expansion->symbols.count - 1);
}

static SymbolNumber production_symbol(const Expansion *expansion, const Production *production) {
    return (SymbolNumber)(expansion->accept + 1 + production->index);
}

// All the lists of one name share a nonterminal, so that the parser need not tell them apart.
// As in SableCC, that holds even for T.x and P.x.
static SymbolNumber list_symbol(Expansion *expansion, SymbolNumber item) {
    const char *name = expansion->symbols.items[item].name;
    SymbolNumber list = (SymbolNumber)GPOINTER_TO_UINT(g_hash_table_lookup(expansion->lists, name));
    if (!list) {
        list = add_symbol(expansion, arena_printf(expansion->result->arena, "%s+", name), true);
        g_hash_table_insert(expansion->lists, (gpointer)name, GUINT_TO_POINTER(list));
        expansion->item_of[list] = item;
    }
    return list;
}

// Each bit of `kept`, from the lowest, says whether the next optional element is there.
static void add_rule(Expansion *expansion, AlternativeNumber number, uint32_t kept) {
    Arena *arena = expansion->result->arena;
    const WrittenAlternative *written = &expansion->alternatives.items[number];
    SymbolNumber *right = ARENA_ARRAY(arena, SymbolNumber, written->length);
    ElementExpansion *elements = ARENA_ARRAY(arena, ElementExpansion, written->length);
    uint16_t length = 0;
    for (uint16_t i = 0; i < written->length; i++) {
        const WrittenElement element = written->elements[i];
        if (is_optional(element.repetition)) {
            elements[i].is_absent = kept % 2 == 0;
            kept /= 2;
        }
        if (!elements[i].is_absent) {
            right[length++] = is_list(element.repetition) ? list_symbol(expansion, element.symbol)
                                                          : element.symbol;
        }
    }
    RuleOrigin *origin = ARENA_NEW(arena, RuleOrigin);
    *origin = (RuleOrigin){number, elements};
    APPEND(arena, expansion->rules, (GrammarRule){written->left, right, length, false, origin});
}

static void add_alternative(Expansion *expansion, WrittenAlternative written, uint32_t rule_count) {
    APPEND(expansion->result->arena, expansion->alternatives, written);
    for (uint32_t kept = 0; kept < rule_count; kept++) {
        add_rule(expansion, (AlternativeNumber)(expansion->alternatives.count - 1), kept);
    }
}

// Adds `left → first second`, or `left → second` if `length` is 1. The author did not write it.
static void add_supplied_alternative(Expansion *expansion, SymbolNumber left, SymbolNumber first,
                                     SymbolNumber second, uint16_t length) {
    WrittenElement *both = ARENA_ARRAY(expansion->result->arena, WrittenElement, 2);
    both[0].symbol = first;
    both[1].symbol = second;
    const WrittenAlternative written = {
        .left = left, .elements = both + 2 - length, .length = length};
    add_alternative(expansion, written, 1);
}

static bool expand_alternative(Expansion *expansion, const Alternative *alternative,
                               Diagnostics *diagnostics) {
    Rules *result = expansion->result;
    const uint32_t length = alternative->elements.count;
    WrittenElement *elements = ARENA_ARRAY(result->arena, WrittenElement, length);
    uint32_t optional_count = 0;
    for (uint32_t i = 0; i < length; i++) {
        const Element *element = &alternative->elements.items[i];
        elements[i].symbol = element->token ? symbol_of_token(element->token)
                                            : production_symbol(expansion, element->production);
        elements[i].repetition = element->repetition;
        optional_count += is_optional(element->repetition);
    }
    const uint32_t rule_count = 1U << MIN(optional_count, 30);
    result->size += (uint64_t)rule_count * (length + 1);
    if (expansion->rules.count + rule_count > MAX_RULES || result->size > MAX_RULES_SIZE ||
        length > MAX_RULE_LENGTH) {
        report(diagnostics, CODE_PARSER_TOO_LARGE, alternative->span,
               "this alternative makes the grammar too large");
        if (optional_count > 1) {
            report_note(diagnostics, alternative->span,
                        "it has %u elements with '?' or '*', and each of them doubles its rules; "
                        "move some of them to another production",
                        optional_count);
        }
        return false;
    }
    result->alternatives[expansion->alternatives.count] = alternative;
    const SymbolNumber left = production_symbol(expansion, alternative->production);
    const WrittenAlternative written = {
        left, elements, (uint16_t)length, false, alternative->name.text, alternative->span};
    add_alternative(expansion, written, rule_count);
    return true;
}

static void add_written_symbols(Expansion *expansion, const Grammar *grammar) {
    add_symbol(expansion, "$end", false);
    add_symbol(expansion, "error", false);
    add_symbol(expansion, "$undefined", false);
    FOR_EACH (const TokenDefinition, token, grammar->tokens) {
        add_symbol(expansion, token->name.text, false);
    }
    expansion->accept = add_symbol(expansion, "$accept", false);
    FOR_EACH (const Production, production, grammar->productions) {
        const SymbolNumber symbol = add_symbol(expansion, production->name.text, false);
        expansion->result->productions[symbol] = production;
    }
}

bool expand_productions(Rules *rules, const Grammar *grammar, Diagnostics *diagnostics) {
    const uint32_t name_count = grammar->tokens.count + grammar->productions.count;
    if (name_count > MAX_NAMES) {
        report(diagnostics, CODE_PARSER_TOO_LARGE, grammar->productions.items[0].name.span,
               "the grammar has more than %d tokens and productions", MAX_NAMES);
        return false;
    }
    const uint32_t max_symbols = FIRST_OWN_SYMBOL + 1 + 2 * name_count; // each may have a list
    uint32_t max_alternatives = 1 + 2 * name_count;
    FOR_EACH (const Production, production, grammar->productions) {
        max_alternatives += production->alternatives.count;
    }
    rules->productions = ARENA_ARRAY(rules->arena, const Production *, max_symbols);
    rules->alternatives = ARENA_ARRAY(rules->arena, const Alternative *, max_alternatives);
    g_autoptr(GHashTable) lists = g_hash_table_new(g_str_hash, g_str_equal);
    Expansion expansion = {
        .result = rules,
        .lists = lists,
        .item_of = ARENA_ARRAY(rules->arena, SymbolNumber, max_symbols),
    };
    add_written_symbols(&expansion, grammar);
    const SymbolNumber first_list = (SymbolNumber)expansion.symbols.count;

    const SymbolNumber start = production_symbol(&expansion, grammar->productions.items);
    add_supplied_alternative(&expansion, expansion.accept, start, SYMBOL_END_OF_FILE, 2);
    FOR_EACH (const Production, production, grammar->productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            if (!expand_alternative(&expansion, alternative, diagnostics)) {
                return false;
            }
        }
    }
    const SymbolNumber symbol_count = (SymbolNumber)expansion.symbols.count;
    for (SymbolNumber list = first_list; list < symbol_count; list++) {
        add_supplied_alternative(&expansion, list, list, expansion.item_of[list], 1);
        add_supplied_alternative(&expansion, list, list, expansion.item_of[list], 2);
    }
    rules->bnf = (Automaton){
        .symbols = expansion.symbols.items,
        .symbol_count = symbol_count,
        .terminal_count = expansion.accept,
        .rules = expansion.rules.items,
        .rule_count = (uint16_t)expansion.rules.count,
        .alternatives = expansion.alternatives.items,
        .alternative_count = (uint16_t)expansion.alternatives.count,
    };
    return true;
}
