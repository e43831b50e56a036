// Two faults of SableCC 3.7 itself, found by running it. A grammar that meets one is right by
// SableCC's documentation, but its author has to work around the fault.
#include "sable/checks/checker.h"

// The terms of an alternative that take an element, from left to right.
typedef LIST_OF(const Term *) Uses;

static void add_uses(Arena *arena, Uses *uses, Terms terms) {
    FOR_EACH (const Term, term, terms) {
        if (term->kind == TERM_ELEMENT) {
            APPEND(arena, *uses, term);
        }
        add_uses(arena, uses, term->arguments);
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
static void check_list(const GrammarChecker *checker, const Element *list, const Element *first,
                       Uses uses) {
    if (list->token == first->token) {
        return;
    }
    bool is_refused = false;
    for (uint32_t i = 0; i < uses.count; i++) {
        const Term *use = uses.items[i];
        is_refused |= use->element == list &&
                      !yields(first, (use->result ? element_name(use->result) : list->symbol).text);
    }
    report(checker->diagnostics, is_refused ? CODE_WRONG_KIND_OF_NAME : CODE_PARSER_WILL_FAIL,
           list->span,
           "SableCC confuses a list of the token '%s' with a list of the production: rename one",
           list->symbol.text);
    report_note(checker->diagnostics, first->span, "the other one is here");
}

// In `pair [other]:pair`, SableCC counts a use of pair.x against `other` too, once that is in use.
static void check_interleaving(const GrammarChecker *checker, const Element *named, Uses uses) {
    bool is_in_use = false;
    g_autoptr(GPtrArray) lost = g_ptr_array_new();
    for (uint32_t i = 0; i < uses.count; i++) {
        const Term *use = uses.items[i];
        if (use->element == named && g_ptr_array_find(lost, use->result, NULL)) {
            report(checker->diagnostics, CODE_TRANSFORMATION_ELEMENT, use->span,
                   "SableCC confuses '%s' with the other '%s' here: give that one a [name] too",
                   named->label.text, named->symbol.text);
            return;
        }
        is_in_use |= use->element == named;
        if (is_in_use && !use->element->label.text &&
            use->element->production == named->production) {
            g_ptr_array_add(lost, (Element *)use->result);
        }
    }
}

void check_quirks(GrammarChecker *checker) {
    g_autoptr(GHashTable) first_lists = g_hash_table_new(g_str_hash, g_str_equal);
    FOR_EACH (const Production, production, checker->grammar->productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            Uses uses = {0};
            add_uses(checker->arena, &uses, alternative->terms);
            FOR_EACH (Element, element, alternative->elements) {
                char *name = (char *)element->symbol.text;
                if (is_list(element->repetition) && g_hash_table_contains(first_lists, name)) {
                    check_list(checker, element, g_hash_table_lookup(first_lists, name), uses);
                } else if (is_list(element->repetition)) {
                    g_hash_table_insert(first_lists, name, element);
                }
                if (element->label.text && element->production &&
                    element->production->results.count > 1) {
                    check_interleaving(checker, element, uses);
                }
            }
        }
    }
}
