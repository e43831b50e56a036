// The names in Productions and in Abstract Syntax Tree. Each alternative becomes a Java class, and
// each of its elements a getter, which is why SableCC wants all of them to have different names.
#include "sable/checks/checker.h"

static void report_unknown_symbol(GrammarChecker *checker, const Element *element,
                                  DefinitionKind productions) {
    const Word name = element->symbol;
    const bool is_abstract = productions == DEFINED_ABSTRACT_PRODUCTION;
    const Definition helper = look_up(checker, DEFINED_HELPER, name.text);
    const Definition concrete = look_up(checker, DEFINED_PRODUCTION, name.text);
    Diagnostics *diagnostics = checker->diagnostics;
    if (element->specifier == SPECIFIER_TOKEN && !helper.helper) {
        report_undefined(checker, name, 1U << DEFINED_TOKEN, N_("there is no token '%s'"));
    } else if (element->specifier == SPECIFIER_PRODUCTION && !concrete.production) {
        report_undefined(checker, name, 1U << productions, N_("there is no production '%s'"));
    } else if (!helper.helper && !concrete.production) {
        report_undefined(checker, name, 1U << DEFINED_TOKEN | 1U << productions,
                         is_abstract ? N_("there is no token or abstract production '%s'")
                                     : N_("there is no token or production '%s'"));
    } else if (!should_report_name(checker, name)) {
        return;
    } else if (is_abstract && concrete.production) {
        report(
            diagnostics, CODE_WRONG_KIND_OF_NAME, name.span,
            "'%s' is only under Productions, and the tree is made of tokens and of what is under "
            "Abstract Syntax Tree",
            name.text);
    } else {
        report(diagnostics, CODE_WRONG_KIND_OF_NAME, name.span,
               "'%s' is a helper, which only tokens can use: define a token for it", name.text);
        report_note(diagnostics, helper.name.span, "'%s' is defined here", name.text);
    }
}

// `productions` is the kind that it may name: concrete or abstract.
static bool resolve_element(GrammarChecker *checker, Element *element, DefinitionKind productions) {
    const Word name = element->symbol;
    const TokenDefinition *token = element->specifier == SPECIFIER_PRODUCTION
                                       ? NULL
                                       : look_up(checker, DEFINED_TOKEN, name.text).token;
    const Production *production = element->specifier == SPECIFIER_TOKEN
                                       ? NULL
                                       : look_up(checker, productions, name.text).production;
    if (!token && !production) {
        report_unknown_symbol(checker, element, productions);
        return false;
    }
    if (token && production) {
        if (should_report_name(checker, name) && !token->name.is_guessed &&
            !production->name.is_guessed) {
            report(checker->diagnostics, CODE_WRONG_KIND_OF_NAME, name.span,
                   "'%s' is both a token and a production: rename one, or write T.%s or P.%s",
                   name.text, name.text, name.text);
            report_note(checker->diagnostics, token->name.span, "the token is defined here");
            report_note(checker->diagnostics, production->name.span, "and the production here");
        }
        return false;
    }
    element->token = token;
    element->production = production;
    return true;
}

static void check_element_names(GrammarChecker *checker, Elements elements) {
    if (elements.count < 2) {
        return;
    }
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    FOR_EACH (const Element, element, elements) {
        const Word name = element_name(element);
        if (name.is_guessed || g_hash_table_add(seen, (char *)name.text)) {
            continue;
        }
        if (element->label.text) {
            report(checker->diagnostics, CODE_ELEMENT_NEEDS_NAME, name.span,
                   "two elements here are called '%s': give this one another name", name.text);
        } else {
            report(checker->diagnostics, CODE_ELEMENT_NEEDS_NAME, name.span,
                   "an element that comes twice needs a name of its own, as in [other]:%s",
                   name.text);
        }
        return;
    }
}

static bool check_elements(GrammarChecker *checker, Elements elements, DefinitionKind productions) {
    bool are_sound = true;
    FOR_EACH (Element, element, elements) {
        are_sound &= resolve_element(checker, element, productions) && !element->symbol.is_guessed;
        if (element->token && element->token->is_ignored) {
            are_sound = false;
            if (should_report_name(checker, element->symbol)) {
                report(checker->diagnostics, CODE_WRONG_KIND_OF_NAME, element->symbol.span,
                       "'%s' is under Ignored Tokens, so the parser never sees it",
                       element->symbol.text);
            }
        }
    }
    check_element_names(checker, elements);
    return are_sound;
}

// ---- Alternatives

const char *alternative_class(Arena *arena, Word production, Word alternative) {
    return alternative.text ? class_name(arena, 'A', alternative.text, production.text)
                            : class_name(arena, 'A', production.text, NULL);
}

static void report_same_class(GrammarChecker *checker, const Alternative *alternative,
                              const Alternative *earlier) {
    Diagnostics *diagnostics = checker->diagnostics;
    const Word name = alternative->name;
    const Word production = alternative->production->name;
    if (earlier->production != alternative->production) {
        report(diagnostics, CODE_ALTERNATIVE_NEEDS_NAME, name.text ? name.span : production.span,
               "two alternatives would both be the Java class %s: rename one",
               alternative->class_name);
    } else if (name.text) {
        report(diagnostics, CODE_ALTERNATIVE_NEEDS_NAME, name.span,
               "two alternatives of '%s' are called {%s}: rename one", production.text, name.text);
    } else {
        report(diagnostics, CODE_ALTERNATIVE_NEEDS_NAME, alternative->span,
               alternative->elements.count > 0 || alternative->has_transformation
                   ? N_("only one alternative of '%s' may have no name: begin the others with one, "
                        "as in {other}")
                   : N_("this '|' gives '%s' an empty alternative: delete it, or name the "
                        "alternative, as in {empty}"),
               production.text);
        return;
    }
    report_note(diagnostics, earlier->span, "the other one is here");
}

static void define_alternatives(GrammarChecker *checker, Production *production,
                                DefinitionKind kind, bool is_silenced) {
    bool lacks_names = false; // one error stands for all the unnamed ones
    FOR_EACH (Alternative, alternative, production->alternatives) {
        alternative->production = production;
        alternative->class_name =
            alternative_class(checker->arena, production->name, alternative->name);
        const Definition *earlier = try_to_define(
            checker, kind,
            (Definition){{.text = alternative->class_name}, .alternative = alternative});
        const bool is_repeated = lacks_names && !alternative->name.text;
        if (earlier && !is_silenced && !is_repeated && !alternative->name.is_guessed) {
            report_same_class(checker, alternative, earlier->alternative);
            lacks_names |= !alternative->name.text;
        }
    }
}

// ---- The two sections

static bool define_productions(GrammarChecker *checker, Productions productions,
                               DefinitionKind kind, DefinitionKind alternatives) {
    bool are_sound = true;
    FOR_EACH (Production, production, productions) {
        production->class_name = class_name(checker->arena, 'P', production->name.text, NULL);
        const bool is_first =
            define(checker, kind, (Definition){production->name, .production = production});
        are_sound &= is_first && !production->is_incomplete;
        define_alternatives(checker, production, alternatives,
                            !is_first || production->is_incomplete);
    }
    return are_sound;
}

static bool check_alternatives(GrammarChecker *checker, Productions productions,
                               DefinitionKind kind) {
    bool are_sound = true;
    FOR_EACH (Production, production, productions) {
        FOR_EACH (Alternative, alternative, production->alternatives) {
            are_sound &= check_elements(checker, alternative->elements, kind);
        }
    }
    return are_sound;
}

bool check_productions(GrammarChecker *checker) {
    Grammar *grammar = checker->grammar;
    bool are_sound = !grammar->has_unread_definitions;
    are_sound &=
        define_productions(checker, grammar->productions, DEFINED_PRODUCTION, DEFINED_ALTERNATIVE);
    define_productions(checker, grammar->abstract_productions, DEFINED_ABSTRACT_PRODUCTION,
                       DEFINED_ABSTRACT_ALTERNATIVE);
    are_sound &= check_alternatives(checker, grammar->productions, DEFINED_PRODUCTION);
    check_alternatives(checker, grammar->abstract_productions, DEFINED_ABSTRACT_PRODUCTION);
    if (!grammar->has_abstract_section) {
        return are_sound;
    }
    FOR_EACH (Production, production, grammar->productions) {
        FOR_EACH (Element, result, production->results) {
            resolve_element(checker, result, DEFINED_ABSTRACT_PRODUCTION);
        }
        check_element_names(checker, production->results);
    }
    return are_sound;
}
