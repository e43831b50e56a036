// What each production yields, and that each of its alternatives gives just that.
#include "sable/checks/terms.h"

// Makes it the alternative being checked. False if two of its elements have the same name.
static bool enter_elements(TermChecker *self, const Alternative *alternative) {
    self->alternative = alternative;
    g_hash_table_remove_all(self->elements);
    g_hash_table_remove_all(self->used);
    FOR_EACH (Element, element, alternative->elements) {
        if (!g_hash_table_insert(self->elements, (char *)element_name(element).text, element)) {
            return false;
        }
    }
    return true;
}

static void check_alternative(TermChecker *self, const Alternative *alternative) {
    const Production *production = alternative->production;
    if (!enter_elements(self, alternative)) {
        return;
    }
    const bool has_unknown_results = self->has_unknown_results[production->index];
    if (alternative->terms.count != production->results.count && !has_unknown_results) {
        const bool is_written = alternative->has_transformation;
        const char *format = alternative->terms.count < production->results.count
                                 ? N_("too few terms: '%s' yields (%s)")
                                 : N_("too many terms: '%s' yields (%s)");
        report(self->diagnostics, CODE_TRANSFORMATION_COUNT,
               is_written ? alternative->transformation_span : alternative->span,
               is_written ? format
                          : N_("this alternative needs a transformation, since '%s' yields (%s)"),
               production->name.text, names_of(self, "", production->results));
        report_note(self->diagnostics, production->name.span, "'%s' is defined here",
                    production->name.text);
        if (!is_written) {
            return;
        }
    }
    check_terms(self, alternative->terms, has_unknown_results ? (Elements){0} : production->results,
                (Target){.owner = production->name.text, .is_result = true});
}

// Whether its heading fails to say what it yields. Reports that, unless another error has.
static bool has_unclear_heading(const GrammarChecker *checker, const Production *production) {
    FOR_EACH (const Element, result, production->results) {
        if (!is_resolved(result)) {
            return true;
        }
    }
    if (production->name.is_guessed && production->is_incomplete) {
        return true;
    }
    if (production->has_transformation || production->results.count > 0) {
        return false;
    }
    if (g_hash_table_contains(checker->silenced_names, production->name.text)) {
        return true;
    }
    FOR_EACH (const Alternative, alternative, production->alternatives) {
        if (alternative->terms.count > 0) {
            const Term *term = alternative->terms.items;
            report(checker->diagnostics, CODE_TRANSFORMATION_COUNT, production->name.span,
                   "Abstract Syntax Tree has no '%s', so this production must say what it yields, "
                   "as in %s {-> %s} =",
                   production->name.text, production->name.text,
                   term->kind == TERM_NEW ? term->name.text : "...");
            return true;
        }
    }
    return false;
}

static bool check_root(const GrammarChecker *checker, const Production *first) {
    const Production *root = checker->grammar->abstract_productions.items;
    const Element *result = first->results.items;
    if (first->results.count == 1 && result->production == root &&
        result->repetition == REPEAT_ONCE) {
        return true;
    }
    report(checker->diagnostics, CODE_WRONG_ROOT,
           first->has_transformation ? first->transformation_span : first->name.span,
           "the tree's root is the first abstract production, '%s', so the first production must "
           "yield just that: write %s {-> %s} =, or reorder Abstract Syntax Tree",
           root->name.text, first->name.text, root->name.text);
    report_note(checker->diagnostics, root->name.span, "'%s' is defined here", root->name.text);
    return first->results.count > 0;
}

// Where the first one is written, or an empty span.
static Span first_transformation(const Grammar *grammar) {
    FOR_EACH (const Production, production, grammar->productions) {
        if (production->has_transformation) {
            return production->transformation_span;
        }
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            if (alternative->has_transformation) {
                return alternative->transformation_span;
            }
        }
    }
    return span_at(0);
}

void check_transformations(GrammarChecker *checker) {
    const Grammar *grammar = checker->grammar;
    const Span first = first_transformation(grammar);
    if (!grammar->has_abstract_section && span_length(first) > 0) {
        report(checker->diagnostics, CODE_SECTIONS, first,
               "transformations need an 'Abstract Syntax Tree' section, which describes the nodes");
        return;
    }
    // Default transformations can only repeat the errors that have been reported.
    if (!grammar->has_abstract_section && diagnostics_has_mistakes(checker->diagnostics)) {
        return;
    }
    g_autoptr(GHashTable) elements = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) used = g_hash_table_new(g_str_hash, g_str_equal);
    TermChecker self = {
        .checker = checker,
        .diagnostics = checker->diagnostics,
        .has_unknown_results = ARENA_ARRAY(checker->arena, bool, grammar->productions.count),
        .elements = elements,
        .used = used,
    };
    FOR_EACH (const Production, production, grammar->productions) {
        self.has_unknown_results[production->index] =
            has_unclear_heading(checker, production) ||
            (production->index == 0 && !grammar->has_unread_definitions &&
             !check_root(checker, production));
    }
    FOR_EACH (const Production, production, grammar->productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            if (alternative->has_transformation || !production->is_incomplete) {
                check_alternative(&self, alternative);
            }
        }
    }
}
