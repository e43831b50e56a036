// Inlining. With `s = p x b | q x c; p = a; q = a;` the parser must reduce `a` to p or to q when it
// sees x, which is too soon to tell. Writing the rules of p and q in the places where they are used
// gives `s → a x b | a x c`: the same language, with nothing to decide until b or c.
//
// SableCC does this in rounds. It takes the first state that has a conflict, inlines what it can of
// the productions that are reduced in the conflict, and builds the automaton again. If it can
// inline none of them, it refuses the grammar. To give its verdict, we make the same choices.
#include "sable/parser/inlining.h"

#include "sable/parser/limits.h"

enum {
    MAX_INLINED_RULES = 20 // of one production; SableCC's --inline-max-alts
};

typedef LIST_OF(GrammarRule) RuleList;

// ---- Replacing one nonterminal

// A copy of `origin` in which `inlined` stands for the symbol at `*position`. If that symbol is
// further on, it returns NULL, and takes the symbols that it passed off `*position`.
static const RuleOrigin *origin_with(Rules *rules, const RuleOrigin *origin, uint32_t *position,
                                     const RuleOrigin *inlined) {
    const uint16_t count = rules->bnf.alternatives[origin->alternative].length;
    rules->size += count + 1U;
    for (uint16_t i = 0; i < count; i++) {
        const ElementExpansion element = origin->elements[i];
        const RuleOrigin *changed = NULL;
        if (element.inlined) {
            changed = origin_with(rules, element.inlined, position, inlined);
        } else if (!element.is_absent && (*position)-- == 0) {
            changed = inlined;
        }
        if (changed) {
            ElementExpansion *elements = ARENA_ARRAY(rules->arena, ElementExpansion, count);
            memcpy(elements, origin->elements, count * sizeof *elements);
            elements[i].inlined = changed;
            RuleOrigin *copy = ARENA_NEW(rules->arena, RuleOrigin);
            *copy = (RuleOrigin){origin->alternative, elements};
            return copy;
        }
    }
    return NULL;
}

// `rule`, with the right side of `inner` in the place of its symbol at `position`.
static GrammarRule rule_with(Rules *rules, GrammarRule rule, uint32_t position,
                             const GrammarRule *inner) {
    const uint32_t after = rule.length - position - 1;
    const uint32_t length = position + inner->length + after;
    SymbolNumber *right = ARENA_ARRAY(rules->arena, SymbolNumber, length);
    memcpy(right, rule.right, position * sizeof *right);
    memcpy(right + position, inner->right, inner->length * sizeof *right);
    memcpy(right + position + inner->length, rule.right + position + 1, after * sizeof *right);
    rules->size += length;
    const RuleOrigin *origin = origin_with(rules, rule.origin, &position, inner->origin);
    g_assert(origin);
    return (GrammarRule){rule.left, right, (uint16_t)length, false, origin};
}

static uint32_t position_of(const GrammarRule *rule, SymbolNumber symbol) {
    uint32_t position = 0;
    while (position < rule->length && rule->right[position] != symbol) {
        position++;
    }
    return position;
}

// Adds a rule for each way to replace all uses of `nonterminal` by its rules, which are `inner`.
// False if a limit is passed.
static bool add_replaced(Rules *rules, RuleList *result, GrammarRule rule, SymbolNumber nonterminal,
                         RuleList inner) {
    if (rule.length > MAX_RULE_LENGTH || ++rules->size > MAX_RULES_SIZE) {
        return false;
    }
    const uint32_t position = position_of(&rule, nonterminal);
    if (position == rule.length) {
        APPEND(rules->arena, *result, rule);
        return result->count <= MAX_RULES;
    }
    FOR_EACH (const GrammarRule, each, inner) {
        if (!add_replaced(rules, result, rule_with(rules, rule, position, each), nonterminal,
                          inner)) {
            return false;
        }
    }
    return true;
}

bool can_be_inlined(const Automaton *bnf, SymbolNumber nonterminal) {
    uint32_t rule_count = 0;
    bool is_used = false;
    for (const GrammarRule *rule = bnf->rules + 1; rule < bnf->rules + bnf->rule_count; rule++) {
        const bool uses_it = position_of(rule, nonterminal) < rule->length;
        if (uses_it && rule->left == nonterminal) {
            return false;
        }
        is_used |= uses_it;
        rule_count += rule->left == nonterminal;
    }
    return is_used && rule_count <= MAX_INLINED_RULES;
}

// False if a limit is passed.
static bool inline_nonterminal(Rules *rules, SymbolNumber nonterminal) {
    const GrammarRule *const end = rules->bnf.rules + rules->bnf.rule_count;
    RuleList inner = {0};
    for (const GrammarRule *rule = rules->bnf.rules; rule < end; rule++) {
        if (rule->left == nonterminal) {
            APPEND(rules->arena, inner, *rule);
        }
    }
    RuleList result = {0};
    APPEND(rules->arena, result, rules->bnf.rules[0]);
    for (const GrammarRule *rule = rules->bnf.rules + 1; rule < end; rule++) {
        if (rule->left != nonterminal && !add_replaced(rules, &result, *rule, nonterminal, inner)) {
            return false;
        }
    }
    // SableCC starts from the first production that is left, even if it has just inlined the one
    // that the author put first.
    SymbolNumber *start = ARENA_ARRAY(rules->arena, SymbolNumber, 2);
    start[0] = result.items[1].left;
    start[1] = SYMBOL_END_OF_FILE;
    result.items[0].right = start;
    rules->bnf.rules = result.items;
    rules->bnf.rule_count = (uint16_t)result.count;
    return true;
}

// ---- Choosing the nonterminals

static void add_once(Arena *arena, Symbols *symbols, SymbolNumber symbol) {
    FOR_EACH (const SymbolNumber, known, *symbols) {
        if (*known == symbol) {
            return;
        }
    }
    APPEND(arena, *symbols, symbol);
}

// If `state` has a conflict on `terminal`, adds the nonterminals that it could reduce. They come in
// the order of their rules, but where there is no shift, SableCC meets the second before the first.
static void add_conflict(Arena *arena, const Automaton *bnf, const ItemSet *state,
                         SymbolNumber terminal, Symbols *found) {
    const Reduction *first = NULL;
    FOR_EACH (const Reduction, reduction, state->reductions) {
        if (!terminal_set_has(reduction->lookaheads, terminal)) {
            continue;
        }
        first = first ? first : reduction;
        if (reduction != first || transition_on(state, terminal)) {
            add_once(arena, found, bnf->rules[reduction->rule].left);
            add_once(arena, found, bnf->rules[first->rule].left);
        }
    }
}

// The nonterminals that could be reduced in the conflicts of the first state that has any. SableCC
// looks at the end of the file after all the other terminals.
static Symbols nonterminals_in_conflict(Arena *arena, const Collection *collection) {
    const Automaton *bnf = collection->bnf;
    Symbols found = {0};
    for (uint32_t i = 0; i < collection->states.count && found.count == 0; i++) {
        const ItemSet *state = collection->states.items[i];
        for (SymbolNumber terminal = FIRST_OWN_SYMBOL; terminal < bnf->terminal_count; terminal++) {
            add_conflict(arena, bnf, state, terminal, &found);
        }
        add_conflict(arena, bnf, state, SYMBOL_END_OF_FILE, &found);
    }
    return found;
}

// To inline one production can make another recursive or too long, so their order matters.
// SableCC's is that of a Java hash table of their class names. This is the place in that table.
static uint32_t java_bucket(const char *name, uint32_t bucket_count) {
    uint32_t hash = 0;
    for (const char *c = name; *c; c++) {
        hash = hash * 31 + (uint8_t)*c;
    }
    return (hash ^ hash >> 16) % bucket_count;
}

InliningOutcome inline_first_conflict(Rules *rules, const Collection *collection) {
    const Symbols candidates = nonterminals_in_conflict(rules->arena, collection);
    uint32_t bucket_count = 16;
    while (candidates.count > bucket_count / 4 * 3) {
        bucket_count *= 2;
    }
    InliningOutcome outcome = candidates.count > 0 ? INLINING_IMPOSSIBLE : INLINING_NOT_NEEDED;
    for (uint32_t bucket = 0; bucket < bucket_count; bucket++) {
        FOR_EACH (const SymbolNumber, symbol, candidates) {
            const Production *production = rules->productions[*symbol];
            if (production && java_bucket(production->class_name, bucket_count) == bucket &&
                can_be_inlined(&rules->bnf, *symbol)) {
                if (!inline_nonterminal(rules, *symbol)) {
                    return INLINING_TOO_LARGE;
                }
                outcome = INLINING_DONE;
            }
        }
    }
    return outcome;
}
