// The transformations that SableCC supplies where none is written. `exp = {sum} [l]:exp plus num*`
// stands for `exp {-> exp} = {sum} [l]:exp plus num* {-> New exp.sum(l, plus, [num])}`, if the
// abstract tree has an `exp`. If it has none, the production yields nothing.
#include "sable/checks/checker.h"

static Word with_empty_span(Word word) {
    word.span = span_at(word.span.start);
    return word;
}

static Term default_argument(Arena *arena, const Element *element) {
    const Term term = {
        .kind = TERM_ELEMENT,
        .span = element->span,
        .name = with_empty_span(element_name(element)),
    };
    if (!is_list(element->repetition)) {
        return term;
    }
    Term list = {.kind = TERM_LIST, .span = element->span};
    APPEND(arena, list.arguments, term);
    return list;
}

static Term default_term(Arena *arena, const Alternative *alternative) {
    Term term = {
        .kind = TERM_NEW,
        .span = alternative->span,
        .name = with_empty_span(alternative->production->name),
        .part = with_empty_span(alternative->name),
    };
    FOR_EACH (const Element, element, alternative->elements) {
        APPEND(arena, term.arguments, default_argument(arena, element));
    }
    return term;
}

static Alternative abstract_copy(Arena *arena, const Alternative *concrete,
                                 const Productions *copies) {
    Alternative copy = {
        .name = concrete->name,
        .span = concrete->span,
        .production = &copies->items[concrete->production->index],
        .class_name = concrete->class_name,
    };
    FOR_EACH (const Element, each, concrete->elements) {
        Element element = *each;
        element.production = each->production ? &copies->items[each->production->index] : NULL;
        APPEND(arena, copy.elements, element);
    }
    return copy;
}

// With no Abstract Syntax Tree section, the tree has the shape of the productions.
static void supply_abstract_productions(GrammarChecker *checker) {
    Grammar *grammar = checker->grammar;
    Productions *copies = &grammar->abstract_productions;
    FOR_EACH (const Production, each, grammar->productions) {
        APPEND(checker->arena, *copies,
               (Production){.name = each->name,
                            .span = each->span,
                            .index = each->index,
                            .class_name = each->class_name});
    }
    FOR_EACH (const Production, concrete, grammar->productions) {
        Production *copy = &copies->items[concrete->index];
        try_to_define(checker, DEFINED_ABSTRACT_PRODUCTION,
                      (Definition){copy->name, .production = copy});
        FOR_EACH (const Alternative, each, concrete->alternatives) {
            APPEND(checker->arena, copy->alternatives, abstract_copy(checker->arena, each, copies));
        }
        FOR_EACH (const Alternative, each, copy->alternatives) {
            try_to_define(checker, DEFINED_ABSTRACT_ALTERNATIVE,
                          (Definition){{.text = each->class_name}, .alternative = each});
        }
    }
}

void supply_defaults(GrammarChecker *checker) {
    if (!checker->grammar->has_abstract_section) {
        supply_abstract_productions(checker);
    }
    FOR_EACH (Production, production, checker->grammar->productions) {
        const Production *abstract =
            look_up(checker, DEFINED_ABSTRACT_PRODUCTION, production->name.text).production;
        if (!production->has_transformation && !abstract) {
            continue;
        }
        if (!production->has_transformation) {
            APPEND(checker->arena, production->results,
                   (Element){.symbol = with_empty_span(production->name),
                             .span = production->name.span,
                             .production = abstract});
        }
        FOR_EACH (Alternative, alternative, production->alternatives) {
            if (!alternative->has_transformation) {
                APPEND(checker->arena, alternative->terms,
                       default_term(checker->arena, alternative));
            }
        }
    }
}
