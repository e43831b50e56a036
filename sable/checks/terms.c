// The type checker of transformations. Every term fills a target: a result of its production, or an
// element of the abstract alternative that a New builds. A target is written as an Element, so it
// says what it wants: a token or an abstract production, and whether one, at most one, or a list.
// Each term is checked against its target, from the outside in.
#include "sable/checks/terms.h"

static const char *dotted_name(const TermChecker *self, Word name, Word part) {
    return part.text ? arena_printf(self->checker->arena, "%s.%s", name.text, part.text)
                     : name.text;
}

static const char *element_text(const TermChecker *self, const Element *element) {
    return arena_printf(self->checker->arena, "%s%s", element->symbol.text,
                        repetition_sign(element->repetition));
}

const char *names_of(const TermChecker *self, const char *prefix, Elements elements) {
    g_autoptr(GString) names = g_string_new(NULL);
    FOR_EACH (const Element, element, elements) {
        g_string_append_printf(names, "%s%s%s", names->len > 0 ? ", " : "", prefix,
                               element_name(element).text);
    }
    return arena_copy(self->checker->arena, names->str, names->len);
}

// ---- A term and its target

// `format` takes what is given, the target's owner and what that wants.
static void report_mismatch(const TermChecker *self, const Term *term, Target target,
                            const char *format, const char *given) {
    report(self->diagnostics, CODE_TRANSFORMATION_TYPE, term->span, format, given, target.owner,
           element_text(self, target.wanted));
    report_note(self->diagnostics, target.wanted->span, "'%s' asks for '%s' here", target.owner,
                element_text(self, target.wanted));
}

static const char *problem_of_repetition(Repetition given, Repetition wanted) {
    if (is_list(wanted)) {
        return N_("write [%s], in brackets, since '%s' wants the list '%s' at this place");
    }
    if (is_list(given)) {
        return N_("'%s' is a list, but '%s' wants a single '%s' at this place");
    }
    if (given == REPEAT_OPTIONAL && wanted == REPEAT_ONCE) {
        return N_("'%s' may be absent, but '%s' wants '%s', with no '?'");
    }
    return NULL;
}

// `given` is what the term gives, `shown` how the term is written.
static bool check_fit(const TermChecker *self, const Term *term, Target target, Element given,
                      const char *shown) {
    const Element *wanted = target.wanted;
    if (!is_resolved(wanted) || !is_resolved(&given)) {
        return false;
    }
    if (given.token != wanted->token || given.production != wanted->production) {
        const bool has_same_name = g_str_equal(given.symbol.text, wanted->symbol.text);
        const char *prefix = given.token ? "T." : "P.";
        report_mismatch(self, term, target,
                        N_("this gives '%s', but '%s' wants '%s' at this place"),
                        arena_printf(self->checker->arena, "%s%s", has_same_name ? prefix : "",
                                     given.symbol.text));
        return false;
    }
    const char *problem =
        target.is_item ? NULL : problem_of_repetition(given.repetition, wanted->repetition);
    if (problem) {
        report_mismatch(self, term, target, problem, shown);
    }
    return !problem;
}

// ---- Elements: `name` and `name.result`

static const Element *resolve_element_name(const TermChecker *self, Word name) {
    const Element *element = g_hash_table_lookup(self->elements, name.text);
    if (element || name.is_guessed || self->diagnostics->has_dropped_errors) {
        return element;
    }
    NearName near = {.misspelt = name.text};
    FOR_EACH (const Element, each, self->alternative->elements) {
        if (!is_resolved(each) || element_name(each).is_guessed) {
            return NULL; // the name may have meant this element, which has an error
        }
        if (g_str_equal(each->symbol.text, name.text)) {
            near = (NearName){name.text, each->label.text, MISS_CASE_OR_ACCENT};
            break;
        }
        consider_name(&near, element_name(each).text);
    }
    const char *meant = g_str_equal(name.text, "null") ? "Null" : near.nearest;
    report(self->diagnostics, CODE_TRANSFORMATION_ELEMENT, name.span,
           meant ? N_("this alternative has no element called '%s'; did you mean '%s'?")
                 : N_("this alternative has no element called '%s'"),
           name.text, meant);
    return NULL;
}

// A bare `exp` is short for `exp.exp`, where the production yields that and nothing else.
static const Element *resolve_result(const TermChecker *self, const Term *term) {
    const Production *production = term->element->production;
    const Word name = term->part.text ? term->part : production->name;
    FOR_EACH (const Element, result, production->results) {
        if (g_str_equal(element_name(result).text, name.text) &&
            (term->part.text || production->results.count == 1)) {
            return result;
        }
    }
    if (self->has_unknown_results[production->index] || name.is_guessed ||
        self->diagnostics->has_dropped_errors) {
        return NULL;
    }
    const char *choices = names_of(self, arena_printf(self->checker->arena, "%s.", term->name.text),
                                   production->results);
    const char *format = term->part.text ? N_("'%s' does not yield this: write one of %s")
                                         : N_("'%s' has a transformation, so say which of its "
                                              "results is meant: %s");
    if (production->results.count == 0) {
        self->has_unknown_results[production->index] = true;
        format =
            production->has_transformation
                ? N_("'%s' yields nothing, so it cannot go into the tree")
                : N_("'%s' yields nothing: define it under Abstract Syntax Tree too, or give it "
                     "a transformation");
    } else if (production->results.count == 1 && term->part.text) {
        format = N_("'%s' does not yield this: write %s");
    }
    report(self->diagnostics, CODE_TRANSFORMATION_ELEMENT, term->span, format,
           production->name.text, choices);
    report_note(self->diagnostics, production->name.span, "'%s' is defined here",
                production->name.text);
    return NULL;
}

// The type of the term. A result of an element with `?`, `*` or `+` is optional or a list too.
static Element given_by(const Term *term) {
    Element given = term->result ? *term->result : *term->element;
    if (term->element->repetition != REPEAT_ONCE && !is_list(given.repetition)) {
        given.repetition = term->element->repetition;
    }
    return given;
}

// SableCC takes a bare `exp` for one node of the abstract `exp`, whatever the result really is.
static void check_bare_production(const TermChecker *self, const Term *term, Target target) {
    const Word name = term->element->production->name;
    const Element real = given_by(term);
    const Element assumed = {
        .symbol = name,
        .repetition = term->element->repetition,
        .production = look_up(self->checker, DEFINED_ABSTRACT_PRODUCTION, name.text).production,
    };
    const bool is_right = real.production == assumed.production && assumed.production &&
                          is_list(real.repetition) == is_list(assumed.repetition);
    const bool is_taken =
        assumed.production && target.wanted && target.wanted->production == assumed.production;
    if (!is_right && !is_taken && is_resolved(&real)) {
        report(self->diagnostics, CODE_TRANSFORMATION_ELEMENT, term->span,
               "'%s' has a transformation, so say which of its results is meant: %s", name.text,
               dotted_name(self, term->name, name));
    } else if (check_fit(self, term, target, assumed, term->name.text) && !is_right) {
        report(self->diagnostics, CODE_PARSER_WILL_FAIL, term->span,
               "SableCC takes this for one '%s', so its parser will fail here: write %s", name.text,
               dotted_name(self, term->name, name));
    }
}

// A list that is passed on as a single result gets past SableCC and javac, and fails at run time.
static bool is_list_that_sablecc_misses(const Term *term, Target target) {
    if (!target.is_result || !term->result || !is_list(term->result->repetition) ||
        is_list(term->element->repetition) || !is_resolved(target.wanted)) {
        return false;
    }
    const bool is_certain =
        term->result->repetition == REPEAT_PLUS && term->element->repetition == REPEAT_ONCE;
    return term->result->token == target.wanted->token &&
           term->result->production == target.wanted->production &&
           (target.wanted->repetition == REPEAT_OPTIONAL ||
            (target.wanted->repetition == REPEAT_ONCE && is_certain));
}

static void check_element(const TermChecker *self, Term *term, Target target) {
    term->element = resolve_element_name(self, term->name);
    if (!is_resolved(term->element)) {
        return;
    }
    if (term->element->token && term->part.text) {
        report(self->diagnostics, CODE_TRANSFORMATION_ELEMENT, term->span,
               "'%s' is a token, which has no parts: write just %s", term->element->symbol.text,
               term->name.text);
        return;
    }
    if (term->element->production) {
        term->result = resolve_result(self, term);
        if (!term->result || self->has_unknown_results[term->element->production->index]) {
            return;
        }
    }
    const char *shown = dotted_name(self, term->name, term->part);
    const char *taken =
        dotted_name(self, term->name, term->result ? element_name(term->result) : (Word){0});
    if (!g_hash_table_add(self->used, (char *)taken)) {
        report(self->diagnostics, CODE_TRANSFORMATION_ELEMENT, term->span,
               "'%s' is used twice, but a node can be in only one place in the tree", shown);
    } else if (term->element->production && !term->part.text) {
        check_bare_production(self, term, target);
    } else if (target.wanted && is_list_that_sablecc_misses(term, target)) {
        report(self->diagnostics, CODE_PARSER_WILL_FAIL, term->span,
               "'%s' is a list, but '%s' wants a single '%s' at this place", shown, target.owner,
               element_text(self, target.wanted));
    } else {
        check_fit(self, term, target, given_by(term), shown);
    }
}

// ---- New, lists and Null

static void check_term(const TermChecker *self, Term *term, Target target);

// If the counts differ, nothing says which term was meant for which target.
void check_terms(const TermChecker *self, Terms terms, Elements targets, Target target) {
    for (uint32_t i = 0; i < terms.count; i++) {
        target.wanted = terms.count == targets.count ? &targets.items[i] : NULL;
        check_term(self, &terms.items[i], target);
    }
}

// Most alternatives that lack a transformation only lead to the next level of an expression.
static void suggest_passing_on(const TermChecker *self) {
    const Elements wanted = self->alternative->production->results;
    const Element *element = self->alternative->elements.items;
    if (self->alternative->elements.count != 1 || !element->production || wanted.count != 1) {
        return;
    }
    FOR_EACH (const Element, result, element->production->results) {
        if (result->production && result->production == wanted.items->production) {
            report_note(self->diagnostics, element->span, "to pass this node on, write {-> %s}",
                        dotted_name(self, element_name(element), element_name(result)));
        }
    }
}

static void report_no_alternative(const TermChecker *self, const Term *term,
                                  const Production *abstract) {
    const char *name = dotted_name(self, term->name, term->part);
    if (!self->alternative->has_transformation) {
        const bool is_empty = term->arguments.count == 0 && !term->part.text;
        report(self->diagnostics, CODE_NO_ABSTRACT_ALTERNATIVE, term->span,
               is_empty ? N_("this gives '%s' an empty alternative: delete the '|', or give the "
                             "alternative a transformation")
                        : N_("this alternative needs a transformation, since Abstract Syntax Tree "
                             "has no '%s'"),
               name);
        suggest_passing_on(self);
        return;
    }
    if (!abstract) {
        report_undefined(self->checker, term->name, 1U << DEFINED_ABSTRACT_PRODUCTION,
                         N_("Abstract Syntax Tree has no production '%s'"));
        return;
    }
    NearName near = {.misspelt = term->part.text};
    FOR_EACH (const Alternative, each, abstract->alternatives) {
        if (term->part.text && each->name.text) {
            consider_name(&near, each->name.text);
        }
    }
    const char *meant = abstract->alternatives.count == 1
                            ? dotted_name(self, term->name, abstract->alternatives.items->name)
                        : near.nearest ? dotted_name(self, term->name, (Word){.text = near.nearest})
                                       : NULL;
    report(self->diagnostics, CODE_NO_ABSTRACT_ALTERNATIVE,
           span_join(term->name.span, (term->part.text ? term->part : term->name).span),
           meant ? N_("Abstract Syntax Tree has no alternative '%s'; did you mean '%s'?")
                 : N_("Abstract Syntax Tree has no alternative '%s'"),
           name, meant);
    report_note(self->diagnostics, abstract->name.span, "'%s' is defined here", term->name.text);
}

static const Alternative *resolve_new(const TermChecker *self, const Term *term) {
    GrammarChecker *checker = self->checker;
    const Production *abstract =
        look_up(checker, DEFINED_ABSTRACT_PRODUCTION, term->name.text).production;
    const Alternative *alternative =
        look_up(checker, DEFINED_ABSTRACT_ALTERNATIVE,
                alternative_class(checker->arena, term->name, term->part))
            .alternative;
    if (abstract && abstract->is_incomplete) {
        return NULL;
    }
    if (alternative && alternative->production == abstract) {
        return alternative;
    }
    if (!term->name.is_guessed && !term->part.is_guessed &&
        !self->diagnostics->has_dropped_errors) {
        report_no_alternative(self, term, abstract);
    }
    return NULL;
}

static void check_new(const TermChecker *self, Term *term, Target target) {
    const Alternative *abstract = term->alternative = resolve_new(self, term);
    const bool is_written = self->alternative->has_transformation;
    const char *name = dotted_name(self, term->name, term->part);
    if (abstract && abstract->elements.count != term->arguments.count) {
        const char *format = term->arguments.count < abstract->elements.count
                                 ? N_("too few terms: '%s' takes (%s)")
                                 : N_("too many terms: '%s' takes (%s)");
        report(self->diagnostics, CODE_TRANSFORMATION_COUNT, term->span,
               is_written ? format
                          : N_("this alternative needs a transformation, since the abstract '%s' "
                               "has other elements: (%s)"),
               name, names_of(self, "", abstract->elements));
        report_note(self->diagnostics, abstract->span, "'%s' is defined here", name);
    } else if (abstract) {
        check_fit(self, term, target,
                  (Element){.symbol = term->name, .production = abstract->production},
                  arena_printf(self->checker->arena, "New %s(...)", name));
    }
    if (is_written || (abstract && abstract->elements.count == term->arguments.count)) {
        check_terms(self, term->arguments, abstract ? abstract->elements : (Elements){0},
                    (Target){.owner = name});
    }
}

static void check_list(const TermChecker *self, Term *term, Target target) {
    if (target.wanted && !is_list(target.wanted->repetition)) {
        report_mismatch(
            self, term, target, N_("'%s' is a list, but '%s' wants a single '%s' at this place"),
            self->alternative->has_transformation ? "[...]" : term->arguments.items->name.text);
        target.wanted = NULL;
    } else if (target.wanted && target.wanted->repetition == REPEAT_PLUS &&
               term->arguments.count == 0) {
        report_mismatch(self, term, target,
                        N_("%s is empty, but '%s' wants '%s', with at least one item"), "[]");
    }
    target.is_item = true;
    FOR_EACH (Term, item, term->arguments) {
        check_term(self, item, target);
    }
}

static void check_term(const TermChecker *self, Term *term, Target target) {
    if (term->kind == TERM_ELEMENT) {
        check_element(self, term, target);
    } else if (term->kind == TERM_NEW) {
        check_new(self, term, target);
    } else if (term->kind == TERM_LIST) {
        check_list(self, term, target);
    } else if (target.wanted && is_list(target.wanted->repetition) && !target.is_item) {
        report_mismatch(self, term, target,
                        N_("write [] and not %s, since '%s' wants the list '%s'"), "Null");
    } else if (target.wanted && target.wanted->repetition == REPEAT_ONCE) {
        report_mismatch(self, term, target,
                        N_("%s leaves this out, but '%s' wants '%s', with no '?'"), "Null");
    }
}
