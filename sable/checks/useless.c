// Useless symbols, in the textbook's sense: productions that the start does not reach, and those
// that derive no text. Also tokens and abstract alternatives that nothing uses. One useless
// production can make others useless. So after a warning, we go on as if it had been corrected.
#include "sable/checks/checker.h"

// Each element of each alternative. `break` does not leave it.
#define FOR_EACH_ELEMENT(element, production)                                                      \
    FOR_EACH (const Alternative, element##_alternative, (production)->alternatives)                \
        FOR_EACH (const Element, element, element##_alternative->elements)

static bool *flag_per_production(const GrammarChecker *checker) {
    return ARENA_ARRAY(checker->arena, bool, checker->grammar->productions.count);
}

// ---- Reachable productions

// Breadth-first search. Returns whether it met a use of the first production.
static bool reach_from(const GrammarChecker *checker, const Production *start, bool *is_reached) {
    bool uses_first = false;
    LIST_OF(uint32_t) queue = {0};
    APPEND(checker->arena, queue, start->index);
    is_reached[start->index] = true;
    for (uint32_t i = 0; i < queue.count; i++) {
        FOR_EACH_ELEMENT(element, &checker->grammar->productions.items[queue.items[i]]) {
            const Production *used = element->production;
            uses_first |= used && used->index == 0;
            if (used && !is_reached[used->index]) {
                is_reached[used->index] = true;
                APPEND(checker->arena, queue, used->index);
            }
        }
    }
    return uses_first;
}

const bool *find_reached_productions(GrammarChecker *checker) {
    bool *is_reached = flag_per_production(checker);
    if (checker->grammar->productions.count > 0) {
        reach_from(checker, checker->grammar->productions.items, is_reached);
    }
    return is_reached;
}

static void warn_if_unreached(const GrammarChecker *checker, const Production *production,
                              bool *is_reached) {
    if (is_reached[production->index]) {
        return;
    }
    report(checker->diagnostics, CODE_UNREACHED_PRODUCTION, production->name.span,
           reach_from(checker, production, is_reached)
               ? N_("'%s' is never used: the parser starts from the first production, '%s'; if "
                    "this one is the whole program, move it to the top")
               : N_("'%s' is never used: nothing leads to it from the first production, '%s'"),
           production->name.text, checker->grammar->productions.items->name.text);
}

static void warn_of_unreached(const GrammarChecker *checker, const bool *reached_from_start) {
    const Productions productions = checker->grammar->productions;
    bool *is_reached = flag_per_production(checker);
    bool *is_used = flag_per_production(checker);
    FOR_EACH (const Production, production, productions) {
        is_reached[production->index] = reached_from_start[production->index];
        FOR_EACH_ELEMENT(element, production) {
            if (element->production && element->production != production) {
                is_used[element->production->index] = true;
            }
        }
    }
    FOR_EACH (const Production, production, productions) {
        if (!is_used[production->index]) {
            warn_if_unreached(checker, production, is_reached);
        }
    }
    FOR_EACH (const Production, production, productions) { // those that only use each other
        warn_if_unreached(checker, production, is_reached);
    }
}

// ---- Productive productions

// The production that keeps the element from deriving a text, or NULL.
static const Production *unproductive_in(const Element *element, const bool *is_productive) {
    const Production *used = element->production;
    return !is_optional(element->repetition) && used && !is_productive[used->index] ? used : NULL;
}

static bool derives_text(const Production *production, const bool *is_productive) {
    FOR_EACH (const Alternative, alternative, production->alternatives) {
        bool all_derive_text = true;
        FOR_EACH (const Element, element, alternative->elements) {
            all_derive_text &= !unproductive_in(element, is_productive);
        }
        if (all_derive_text) {
            return true;
        }
    }
    return false;
}

// Iterates to a fixed point. It starts from the last production, since most use later ones.
// Returns the first production that is still unproductive, or NULL.
static const Production *mark_productive(Productions productions, bool *is_productive) {
    const Production *unproductive = NULL;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        unproductive = NULL;
        for (uint32_t i = productions.count; i-- > 0;) {
            if (!is_productive[i] && derives_text(&productions.items[i], is_productive)) {
                is_productive[i] = has_changed = true;
            }
            unproductive = is_productive[i] ? unproductive : &productions.items[i];
        }
    }
    return unproductive;
}

// Goes from each unproductive production to one that it needs, until the path would repeat itself.
static const Production *cause_of_unproductive(const Production *production,
                                               const bool *is_productive, bool *is_visited) {
    const Production *deepest = NULL;
    for (const Production *next = production; next;) {
        deepest = next;
        is_visited[deepest->index] = true;
        next = NULL;
        FOR_EACH_ELEMENT(element, deepest) {
            const Production *needed = unproductive_in(element, is_productive);
            next = needed && !is_visited[needed->index] ? needed : next;
        }
    }
    return deepest;
}

static void warn_of_unproductive(const GrammarChecker *checker) {
    const Productions productions = checker->grammar->productions;
    bool *is_productive = flag_per_production(checker);
    const Production *unproductive = mark_productive(productions, is_productive);
    for (int count = 0; unproductive && count < MAX_ERRORS; count++) {
        const Production *cause =
            cause_of_unproductive(unproductive, is_productive, flag_per_production(checker));
        report(checker->diagnostics, CODE_UNPRODUCTIVE, cause->name.span,
               "no text matches '%s': its recursion needs an alternative that ends it",
               cause->name.text);
        is_productive[cause->index] = true;
        unproductive = mark_productive(productions, is_productive);
    }
}

// ---- Tokens

const bool *find_used_tokens(const GrammarChecker *checker, const bool *is_counted) {
    bool *is_used = ARENA_ARRAY(checker->arena, bool, checker->grammar->tokens.count);
    FOR_EACH (const Production, production, checker->grammar->productions) {
        FOR_EACH_ELEMENT(element, production) {
            if (element->token && (!is_counted || is_counted[production->index])) {
                is_used[element->token->index] = true;
            }
        }
    }
    return is_used;
}

// A guess, from the token's name or from how it begins.
static bool looks_like_comment(const TokenDefinition *token) {
    const Regex *opener = token->regex.kind == REGEX_SEQUENCE ? token->regex.parts.items : NULL;
    const uint16_t *text =
        opener && opener->characters.count == 2 ? opener->characters.items : NULL;
    const bool is_named_so =
        strstr(token->name.text, "coment") || strstr(token->name.text, "comment");
    const bool is_fixed = token->regex.kind == REGEX_STRING || token->regex.kind == REGEX_RANGE;
    return (is_named_so && !is_fixed) ||
           (text && text[0] == '/' && (text[1] == '/' || text[1] == '*'));
}

// Tokens of later lexer states are left out: they are often parts of a comment that Java joins.
static void warn_of_unignored_tokens(const GrammarChecker *checker) {
    const bool *is_used = find_used_tokens(checker, NULL);
    FOR_EACH (const TokenDefinition, token, checker->grammar->tokens) {
        if (!is_used[token->index] && !token->is_ignored && belongs_to_state(token, 0) &&
            (is_blank(&token->regex) || looks_like_comment(token))) {
            report(checker->diagnostics, CODE_NOT_IGNORED, token->name.span,
                   "no production uses '%s', so it is a syntax error wherever it comes: list it "
                   "under Ignored Tokens",
                   token->name.text);
        }
    }
}

// ---- Abstract alternatives

static void add_built(GHashTable *built, Terms terms) {
    FOR_EACH (const Term, term, terms) {
        g_hash_table_add(built, (Alternative *)term->alternative);
        add_built(built, term->arguments);
    }
}

static void warn_of_unbuilt(const GrammarChecker *checker) {
    g_autoptr(GHashTable) built = g_hash_table_new(NULL, NULL);
    FOR_EACH (const Production, production, checker->grammar->productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            add_built(built, alternative->terms);
        }
    }
    FOR_EACH (const Production, production, checker->grammar->abstract_productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            if (!g_hash_table_contains(built, alternative)) {
                report(checker->diagnostics, CODE_NEVER_BUILT, alternative->span,
                       "no transformation builds this alternative, so no tree has a node %s",
                       alternative->class_name);
            }
        }
    }
}

void warn_of_useless_parts(GrammarChecker *checker, const bool *is_reached) {
    // Too many productions are an error later, and would make mark_productive slow.
    const uint32_t count = checker->grammar->productions.count;
    if (count == 0 || count > MAX_NAMES) {
        return;
    }
    warn_of_unreached(checker, is_reached);
    warn_of_unproductive(checker);
    warn_of_unignored_tokens(checker);
    if (checker->grammar->transformations_are_sound) {
        warn_of_unbuilt(checker);
    }
}
