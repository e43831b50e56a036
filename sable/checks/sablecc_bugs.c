// Two bugs of SableCC 3.7 itself, found by running it. A grammar that meets one is right by
// SableCC's documentation, but its author has to work around the bug.
#include "sable/checks/checker.h"

// A term that takes an element.
typedef struct {
    const Term *term;
    bool is_item; // of a list
} Use;
typedef LIST_OF(Use) Uses; // from left to right

static void add_uses(Arena *arena, Uses *uses, Terms terms, bool are_items) {
    FOR_EACH (const Term, term, terms) {
        if (term->kind == TERM_ELEMENT) {
            APPEND(arena, *uses, (Use){term, are_items});
        }
        add_uses(arena, uses, term->arguments, term->kind == TERM_LIST);
    }
}

static bool yields(const Element *element, const char *name) {
    if (element->token) {
        return g_str_equal(element->symbol.text, name);
    }
    FOR_EACH (const Element, result, element->production->results) {
        if (g_str_equal(element_name(result).text, name)) {
            return true;
        }
    }
    return false;
}

// SableCC makes one list per name, so T.x* and P.x* are both whichever of them came `first`.
static void check_shared_list(const GrammarChecker *checker, const Element *list,
                              const Element *first, Uses uses) {
    if (list->token == first->token) {
        return;
    }
    bool is_refused = false;
    FOR_EACH (const Use, each, uses) {
        const Term *use = each->term;
        is_refused |= use->element == list &&
                      !yields(first, (use->result ? element_name(use->result) : list->symbol).text);
    }
    report(checker->diagnostics, is_refused ? CODE_WRONG_KIND_OF_NAME : CODE_PARSER_WILL_FAIL,
           list->span,
           "SableCC confuses a list of the token '%s' with a list of the production: rename one",
           list->symbol.text);
    report_note(checker->diagnostics, first->span, "the other one is here");
}

// In `pair [other]:pair`, SableCC counts a pair.x inside a list as a use of other.x too, and then
// refuses the real other.x. If several are named, this hits the one whose first use came last.
static void check_named_beside_unnamed(const GrammarChecker *checker, Uses uses) {
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal); // "other", "other.x"
    g_autoptr(GHashTable) last_named = g_hash_table_new(NULL, NULL);         // by production
    FOR_EACH (const Use, use, uses) {
        const Term *term = use->term;
        Production *production = (Production *)term->element->production;
        char *label = (char *)term->element->label.text;
        const char *other = g_hash_table_lookup(last_named, production);
        if (!term->part.text) {
            continue;
        }
        if (!label && other && use->is_item) {
            g_hash_table_add(taken, arena_printf(checker->arena, "%s.%s", other, term->part.text));
        } else if (label && g_hash_table_add(taken, label)) {
            g_hash_table_insert(last_named, production, label);
        } else if (label && g_hash_table_contains(taken, arena_printf(checker->arena, "%s.%s",
                                                                      label, term->part.text))) {
            report(checker->diagnostics, CODE_TRANSFORMATION_ELEMENT, term->span,
                   "SableCC confuses '%s' with the other '%s' here: give that one a [name] too",
                   label, production->name.text);
            return;
        }
    }
}

void check_for_sablecc_bugs(GrammarChecker *checker) {
    g_autoptr(GHashTable) first_lists = g_hash_table_new(g_str_hash, g_str_equal);
    FOR_EACH (const Production, production, checker->grammar->productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            Uses uses = {0};
            add_uses(checker->arena, &uses, alternative->terms, false);
            FOR_EACH (Element, element, alternative->elements) {
                char *name = (char *)element->symbol.text;
                if (is_list(element->repetition) && g_hash_table_contains(first_lists, name)) {
                    check_shared_list(checker, element, g_hash_table_lookup(first_lists, name),
                                      uses);
                } else if (is_list(element->repetition)) {
                    g_hash_table_insert(first_lists, name, element);
                }
            }
            if (alternative->has_transformation) {
                check_named_beside_unnamed(checker, uses);
            }
        }
    }
}
