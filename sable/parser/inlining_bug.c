// To inline p, SableCC 3.7 writes the terms of p's transformation in the place of `p.first` and the
// like. Once it has written a list into a list, it loses track of the rest of the outer one. So
// with `[p.first, p.second]`, where `first` is a list, it ends in a NullPointerException. With
// `[p.first, New x(p.second)]` it does so later, and only if that term is still in some rule.
#include "sable/parser/inlining_bug.h"

typedef struct {
    const ParserTables *tables;
    Diagnostics *diagnostics;
    GHashTable *not_inlined; // a set of productions
    GHashTable *kept;        // the set of terms that are in the transformation of some rule
} Inspection;

// `term` is of the alternative that `origin` stands for.
static void mark_kept(Inspection *inspection, const RuleOrigin *origin, const Term *term) {
    const Alternative **alternatives = inspection->tables->alternatives;
    g_hash_table_add(inspection->kept, (gpointer)term);
    FOR_EACH (const Term, argument, term->arguments) {
        mark_kept(inspection, origin, argument);
    }
    if (term->result) {
        const ptrdiff_t element = term->element - alternatives[origin->alternative]->elements.items;
        const ptrdiff_t result = term->result - term->element->production->results.items;
        const RuleOrigin *inlined = origin->elements[element].inlined;
        if (inlined) {
            mark_kept(inspection, inlined,
                      &alternatives[inlined->alternative]->terms.items[result]);
        }
    }
}

static void mark_terms_of_rule(Inspection *inspection, const GrammarRule *rule) {
    const RuleOrigin *origin = rule->origin;
    const Production *production = inspection->tables->productions[rule->left];
    if (production) {
        g_hash_table_add(inspection->not_inlined, (gpointer)production);
    } else { // a list keeps all that its item yields
        const uint16_t length =
            inspection->tables->automaton.alternatives[origin->alternative].length;
        origin = origin->elements[length - 1].inlined;
    }
    if (origin) {
        FOR_EACH (const Term, term, inspection->tables->alternatives[origin->alternative]->terms) {
            mark_kept(inspection, origin, term);
        }
    }
}

// The first of `terms` that uses `element`, itself or in a term that is kept; or NULL.
static const Term *first_use(const Inspection *inspection, Terms terms, const Element *element) {
    FOR_EACH (const Term, term, terms) {
        if (term->element == element || (g_hash_table_contains(inspection->kept, term) &&
                                         first_use(inspection, term->arguments, element))) {
            return term;
        }
    }
    return NULL;
}

static void check_lists_in(const Inspection *inspection, Terms terms, bool are_in_a_list) {
    for (uint32_t i = 0; i < terms.count; i++) {
        const Term *term = &terms.items[i];
        check_lists_in(inspection, term->arguments, term->kind == TERM_LIST);
        if (!are_in_a_list || !term->result || !is_list(term->result->repetition) ||
            is_list(term->element->repetition) ||
            g_hash_table_contains(inspection->not_inlined, term->element->production)) {
            continue;
        }
        const Terms rest = {terms.items + i + 1, terms.count - i - 1};
        const Term *later = first_use(inspection, rest, term->element);
        if (later) {
            report(inspection->diagnostics, CODE_INLINING_CRASHES, later->span,
                   "SableCC crashes here as it writes '%s' out to settle a conflict, because an "
                   "earlier item of this list is a list from the same element",
                   term->element->symbol.text);
            report_note(inspection->diagnostics, term->span, "that item is here");
            return;
        }
    }
}

void check_inlined_transformations(const ParserTables *tables, Diagnostics *diagnostics) {
    g_autoptr(GHashTable) not_inlined = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) kept = g_hash_table_new(NULL, NULL);
    Inspection inspection = {tables, diagnostics, not_inlined, kept};
    for (RuleNumber rule = 1; rule < tables->automaton.rule_count; rule++) {
        mark_terms_of_rule(&inspection, &tables->automaton.rules[rule]);
    }
    FOR_EACH (const Production, production, tables->grammar->productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            check_lists_in(&inspection, alternative->terms, false);
        }
    }
}
