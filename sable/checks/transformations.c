// The type checker of transformations. Every term fills a slot: a result of its production, or an
// element of the abstract alternative that a New builds. A slot is written as an Element, so it
// says what it wants: a token or an abstract production, and whether one, at most one, or a list.
// Each term is checked against its slot, from the outside in.
#include "sable/checks/checker.h"

typedef struct {
    const Element *wanted; // NULL if an error has made it unknown
    const char *owner;     // as it is written in a New: "exp.sum"
    bool is_result;        // of the production, and so not an argument of a New
    bool is_item;          // the term is between the [ ] that fill the slot
} Slot;

typedef struct {
    GrammarChecker *checker;
    Diagnostics *diagnostics;
    // By index of production: an error was reported about what it yields, so its uses draw none.
    bool *is_in_doubt;
    const Alternative *alternative; // the one being checked
    GHashTable *elements;           // its elements, by name
    GHashTable *used;               // "element.result", for each one that a term has taken
} TermChecker;

static const char *dotted(const TermChecker *self, Word name, Word part) {
    return part.text ? arena_printf(self->checker->arena, "%s.%s", name.text, part.text)
                     : name.text;
}

static const char *written(const TermChecker *self, const Element *element) {
    static const char *const signs[] = {"", "?", "*", "+"};
    return arena_printf(self->checker->arena, "%s%s", element->symbol.text,
                        signs[element->repetition]);
}

// "left, op, right", or each after a `prefix`.
static const char *names_of(const TermChecker *self, const char *prefix, Elements elements) {
    g_autoptr(GString) names = g_string_new(NULL);
    FOR_EACH (const Element, element, elements) {
        g_string_append_printf(names, "%s%s%s", names->len > 0 ? ", " : "", prefix,
                               element_name(element).text);
    }
    return arena_copy(self->checker->arena, names->str, names->len);
}

static bool is_resolved(const Element *element) {
    return element && (element->token || element->production);
}

// ---- A term and its slot

// `format` takes what is given, the slot's owner and what that wants, or only the first of them.
static void refuse(const TermChecker *self, const Term *term, Slot slot, const char *format,
                   const char *given) {
    report(self->diagnostics, CODE_TRANSFORMATION_TYPE, term->span, format, given, slot.owner,
           written(self, slot.wanted));
    report_note(self->diagnostics, slot.wanted->span, "'%s' asks for '%s' here", slot.owner,
                written(self, slot.wanted));
}

// `given` is what the term gives, `shown` how the term is written.
static bool check_fit(const TermChecker *self, const Term *term, Slot slot, Element given,
                      const char *shown) {
    const Element *wanted = slot.wanted;
    if (!is_resolved(wanted) || !is_resolved(&given)) {
        return false;
    }
    if (given.token != wanted->token || given.production != wanted->production) {
        const bool has_same_name = g_str_equal(given.symbol.text, wanted->symbol.text);
        const char *prefix = given.token ? "T." : "P.";
        refuse(self, term, slot, N_("this gives '%s', but '%s' wants '%s' at this place"),
               arena_printf(self->checker->arena, "%s%s", has_same_name ? prefix : "",
                            given.symbol.text));
    } else if (slot.is_item) {
        return true;
    } else if (is_list(wanted->repetition)) {
        refuse(self, term, slot,
               N_("write [%s], in brackets, since '%s' wants the list '%s' at this place"), shown);
    } else if (is_list(given.repetition)) {
        refuse(self, term, slot, N_("'%s' is a list, but '%s' wants a single '%s' at this place"),
               shown);
    } else if (given.repetition == REPEAT_OPTIONAL && wanted->repetition == REPEAT_ONCE) {
        refuse(self, term, slot, N_("'%s' may be absent, but '%s' wants '%s', with no '?'"), shown);
    } else {
        return true;
    }
    return false;
}

// ---- Elements: `name` and `name.result`

static const Element *resolve_element(const TermChecker *self, Word name) {
    const Element *element = g_hash_table_lookup(self->elements, name.text);
    if (element || name.is_guessed || self->diagnostics->has_dropped_errors) {
        return element;
    }
    NearName near = {.misspelt = name.text};
    FOR_EACH (const Element, each, self->alternative->elements) {
        if (!is_resolved(each) || element_name(each).is_guessed) {
            return NULL; // that may be the one
        }
        if (g_str_equal(each->symbol.text, name.text)) {
            near = (NearName){name.text, each->label.text, MISS_CASE_OR_ACCENT};
            break;
        }
        offer_name(&near, element_name(each).text);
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
    if (self->is_in_doubt[production->index] || name.is_guessed ||
        self->diagnostics->has_dropped_errors) {
        return NULL;
    }
    const char *choices = names_of(self, arena_printf(self->checker->arena, "%s.", term->name.text),
                                   production->results);
    const char *format = term->part.text ? N_("'%s' does not yield this: write one of %s")
                                         : N_("'%s' has a transformation, so say which of its "
                                              "results is meant: %s");
    if (production->results.count == 0) {
        self->is_in_doubt[production->index] = true;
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

// What the term gives: its element, or the result of it, repeated as both of them are.
static Element given_by(const Term *term) {
    Element given = term->result ? *term->result : *term->element;
    if (term->element->repetition != REPEAT_ONCE && !is_list(given.repetition)) {
        given.repetition = term->element->repetition;
    }
    return given;
}

// SableCC takes a bare `exp` for one node of the abstract `exp`, whatever the result really is.
static void check_bare_production(const TermChecker *self, const Term *term, Slot slot) {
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
        assumed.production && slot.wanted && slot.wanted->production == assumed.production;
    if (!is_right && !is_taken && is_resolved(&real)) {
        report(self->diagnostics, CODE_TRANSFORMATION_ELEMENT, term->span,
               "'%s' has a transformation, so say which of its results is meant: %s", name.text,
               dotted(self, term->name, name));
    } else if (check_fit(self, term, slot, assumed, term->name.text) && !is_right) {
        report(self->diagnostics, CODE_PARSER_WILL_FAIL, term->span,
               "SableCC takes this for one '%s', so its parser will fail here: write %s", name.text,
               dotted(self, term->name, name));
    }
}

// SableCC does not see that a result is a list, and where no New takes it, neither does javac.
static bool is_unseen_list(const Term *term, Slot slot) {
    if (!slot.is_result || !term->result || !is_list(term->result->repetition) ||
        is_list(term->element->repetition) || !is_resolved(slot.wanted)) {
        return false;
    }
    const bool is_certain =
        term->result->repetition == REPEAT_PLUS && term->element->repetition == REPEAT_ONCE;
    return term->result->token == slot.wanted->token &&
           term->result->production == slot.wanted->production &&
           (slot.wanted->repetition == REPEAT_OPTIONAL ||
            (slot.wanted->repetition == REPEAT_ONCE && is_certain));
}

static void check_element(const TermChecker *self, Term *term, Slot slot) {
    term->element = resolve_element(self, term->name);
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
        if (!term->result || self->is_in_doubt[term->element->production->index]) {
            return;
        }
    }
    const char *shown = dotted(self, term->name, term->part);
    const char *taken =
        dotted(self, term->name, term->result ? element_name(term->result) : (Word){0});
    if (!g_hash_table_add(self->used, (char *)taken)) {
        report(self->diagnostics, CODE_TRANSFORMATION_ELEMENT, term->span,
               "'%s' is used twice, but a node can be in only one place in the tree", shown);
    } else if (term->result && !term->part.text) {
        check_bare_production(self, term, slot);
    } else if (is_unseen_list(term, slot)) {
        report(self->diagnostics, CODE_PARSER_WILL_FAIL, term->span,
               "'%s' is a list, but '%s' wants a single '%s' at this place", shown, slot.owner,
               written(self, slot.wanted));
    } else {
        check_fit(self, term, slot, given_by(term), shown);
    }
}

// ---- New, lists and Null

static void check_term(const TermChecker *self, Term *term, Slot slot);

// If the counts differ, nothing says which term was meant for which slot.
static void check_terms(const TermChecker *self, Terms terms, Elements slots, Slot slot) {
    for (uint32_t i = 0; i < terms.count; i++) {
        slot.wanted = terms.count == slots.count ? &slots.items[i] : NULL;
        check_term(self, &terms.items[i], slot);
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
                        dotted(self, element_name(element), element_name(result)));
        }
    }
}

static void report_no_alternative(const TermChecker *self, const Term *term,
                                  const Production *abstract) {
    const char *name = dotted(self, term->name, term->part);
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
            offer_name(&near, each->name.text);
        }
    }
    const char *meant = abstract->alternatives.count == 1
                            ? dotted(self, term->name, abstract->alternatives.items->name)
                        : near.nearest ? dotted(self, term->name, (Word){.text = near.nearest})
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
    if (abstract && abstract->is_damaged) {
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

static void check_new(const TermChecker *self, Term *term, Slot slot) {
    const Alternative *abstract = term->alternative = resolve_new(self, term);
    const bool is_written = self->alternative->has_transformation;
    const char *name = dotted(self, term->name, term->part);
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
        check_fit(self, term, slot,
                  (Element){.symbol = term->name, .production = abstract->production},
                  arena_printf(self->checker->arena, "New %s(...)", name));
    }
    if (is_written || (abstract && abstract->elements.count == term->arguments.count)) {
        check_terms(self, term->arguments, abstract ? abstract->elements : (Elements){0},
                    (Slot){.owner = name});
    }
}

static void check_list(const TermChecker *self, Term *term, Slot slot) {
    if (slot.wanted && !is_list(slot.wanted->repetition)) {
        refuse(self, term, slot, N_("'%s' is a list, but '%s' wants a single '%s' at this place"),
               self->alternative->has_transformation ? "[...]" : term->arguments.items->name.text);
        slot.wanted = NULL;
    } else if (slot.wanted && slot.wanted->repetition == REPEAT_PLUS &&
               term->arguments.count == 0) {
        refuse(self, term, slot, N_("%s is empty, but '%s' wants '%s', with at least one item"),
               "[]");
    }
    slot.is_item = true;
    FOR_EACH (Term, item, term->arguments) {
        check_term(self, item, slot);
    }
}

static void check_term(const TermChecker *self, Term *term, Slot slot) {
    if (term->kind == TERM_ELEMENT) {
        check_element(self, term, slot);
    } else if (term->kind == TERM_NEW) {
        check_new(self, term, slot);
    } else if (term->kind == TERM_LIST) {
        check_list(self, term, slot);
    } else if (slot.wanted && is_list(slot.wanted->repetition) && !slot.is_item) {
        refuse(self, term, slot, N_("write [] and not %s, since '%s' wants the list '%s'"), "Null");
    } else if (slot.wanted && slot.wanted->repetition == REPEAT_ONCE) {
        refuse(self, term, slot, N_("%s leaves this out, but '%s' wants '%s', with no '?'"),
               "Null");
    }
}

// ---- Productions

// False if two have one name, which has been reported.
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
    const bool is_in_doubt = self->is_in_doubt[production->index];
    if (alternative->terms.count != production->results.count && !is_in_doubt) {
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
    check_terms(self, alternative->terms, is_in_doubt ? (Elements){0} : production->results,
                (Slot){.owner = production->name.text, .is_result = true});
}

// Whether its heading fails to say what it yields. Reports that, if no one has.
static bool leaves_doubt(const GrammarChecker *checker, const Production *production) {
    FOR_EACH (const Element, result, production->results) {
        if (!is_resolved(result)) {
            return true;
        }
    }
    if (production->name.is_guessed && production->is_damaged) {
        return true;
    }
    if (production->has_transformation || production->results.count > 0) {
        return false;
    }
    if (g_hash_table_contains(checker->excused, production->name.text)) {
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
    // With no such section, nothing is left to go wrong but what has been reported.
    if (!grammar->has_abstract_section && diagnostics_has_mistakes(checker->diagnostics)) {
        return;
    }
    g_autoptr(GHashTable) elements = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) used = g_hash_table_new(g_str_hash, g_str_equal);
    TermChecker self = {
        .checker = checker,
        .diagnostics = checker->diagnostics,
        .is_in_doubt = ARENA_ARRAY(checker->arena, bool, grammar->productions.count),
        .elements = elements,
        .used = used,
    };
    FOR_EACH (const Production, production, grammar->productions) {
        self.is_in_doubt[production->index] =
            leaves_doubt(checker, production) ||
            (production->index == 0 && !grammar->has_unread_definitions &&
             !check_root(checker, production));
    }
    FOR_EACH (const Production, production, grammar->productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            if (alternative->has_transformation || !production->is_damaged) {
                check_alternative(&self, alternative);
            }
        }
    }
}
