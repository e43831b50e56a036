// A grammar's name in words, for hover.
#include "sable/checks/checks.h"
#include "sable/parser/expansion.h"
#include "tools/server/grammar/features.h"
#include "views/parsing/first_follow.h"

typedef struct {
    Document *document;
    const Grammar *grammar;
    Locale locale;
    Arena arena;
    GString *text;
} Description;

const char *kind_in_words(const Document *document, NameKind kind) {
    static const char *const words[] = {
        [NAME_HELPER] = N_("helper"),
        [NAME_STATE] = N_("scanner state"),
        [NAME_TOKEN] = N_("token"),
        [NAME_PRODUCTION] = N_("production"),
        [NAME_ABSTRACT_PRODUCTION] = N_("abstract production"),
        [NAME_ALTERNATIVE] = N_("alternative"),
        [NAME_ELEMENT] = N_("element"),
        [NAME_RESULT] = N_("result"),
    };
    return translate(document->client->request.locale, words[kind]);
}

// ---- Java

static void describe_class(Description *self, const Alternative *alternative) {
    g_string_append_printf(self->text, "\n\nclass %s extends %s", alternative->class_name,
                           alternative->production->class_name);
    FOR_EACH (const Element, element, alternative->elements) {
        const char *type = element->token        ? element->token->class_name
                           : element->production ? element->production->class_name
                                                 : "?";
        g_string_append_printf(
            self->text, "\n    %s %s()%s",
            is_list(element->repetition) ? arena_printf(&self->arena, "LinkedList<%s>", type)
                                         : type,
            getter_name(&self->arena, element),
            element->repetition == REPEAT_OPTIONAL ? translate(self->locale, " // may be null")
                                                   : "");
    }
}

static void describe_new_nodes(Description *self, Terms terms) {
    FOR_EACH (const Term, term, terms) {
        if (term->alternative) {
            describe_class(self, term->alternative);
        }
        describe_new_nodes(self, term->arguments);
    }
}

// An alternative with no name goes by that of its production. With an Abstract Syntax Tree section,
// one under Productions has no class of its own, but builds those of other alternatives.
static void describe_alternatives(Description *self, const Production *production, Span name,
                                  bool has_classes) {
    FOR_EACH (const Alternative, each, production->alternatives) {
        if ((each->name.text ? each->name : production->name).span.start != name.start) {
            continue;
        }
        if (has_classes) {
            describe_class(self, each);
        } else {
            describe_new_nodes(self, each->terms);
        }
    }
}

// ---- FIRST and FOLLOW

static Productions without_unknown_names(Arena *arena, Productions productions) {
    Productions copies = {0};
    FOR_EACH (const Production, production, productions) {
        Production copy = *production;
        copy.alternatives = (Alternatives){0};
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            bool is_known = true;
            FOR_EACH (const Element, element, alternative->elements) {
                is_known &= element->token || element->production;
            }
            if (is_known) {
                APPEND(arena, copy.alternatives, *alternative);
            }
        }
        APPEND(arena, copies, copy);
    }
    return copies;
}

static void describe_set(Description *self, const char *title, const Automaton *bnf,
                         const bool *set) {
    g_string_append(self->text, title);
    for (SymbolNumber terminal = 0; terminal < bnf->terminal_count; terminal++) {
        if (set[terminal]) {
            g_string_append_printf(self->text, " %s", bnf->symbols[terminal].name);
        }
    }
}

static void describe_sets(Description *self, const Production *production) {
    Grammar known = *self->grammar;
    known.productions = without_unknown_names(&self->arena, known.productions);
    Rules rules = {.arena = &self->arena};
    g_autoptr(Diagnostics) unread = diagnostics_new(LOCALE_ENGLISH);
    if (!expand_productions(&rules, &known, unread)) {
        return;
    }
    const SymbolSets *all = find_first_and_follow(&self->arena, &rules.bnf);
    const SymbolSets sets = all[rules.bnf.terminal_count + 1 + production->index]; // past $accept
    describe_set(self, "\nFIRST:", &rules.bnf, sets.first);
    g_string_append(self->text, sets.is_nullable ? " ε" : "");
    describe_set(self, "\nFOLLOW:", &rules.bnf, sets.follow);
    if (!known.productions_are_sound) {
        g_string_append_printf(self->text, "\n%s",
                               translate(self->locale, "Alternatives with errors are left out."));
    }
}

// ---- Each kind of name

static void describe_production(Description *self, const Mention *name) {
    const Grammar *grammar = self->grammar;
    const bool is_abstract = name->lexeme->section == LEXEME_ABSTRACT;
    FOR_EACH (const Production, each,
              is_abstract ? grammar->abstract_productions : grammar->productions) {
        if (each->name.span.start != name->owner || !each->class_name) {
            continue;
        }
        const bool has_classes = is_abstract || !grammar->has_abstract_section;
        if (name->defines == NAME_PRODUCTION) {
            describe_sets(self, each);
        }
        if (name->defines != NAME_ALTERNATIVE && has_classes) {
            g_string_append_printf(self->text, "\n\nabstract class %s", each->class_name);
        }
        describe_alternatives(self, each, name->lexeme->span, has_classes);
    }
}

static void describe_token(Description *self, const Mention *name) {
    g_autofree char *samples = sample_texts(self->document, name);
    if (*samples) {
        g_string_append_c(self->text, '\n');
        g_string_append_printf(self->text, translate(self->locale, "Sample texts: %s"), samples);
    }
    FOR_EACH (const TokenDefinition, token, self->grammar->tokens) {
        if (token->name.span.start == name->owner && token->class_name) {
            g_string_append_printf(self->text, "\n\nclass %s extends Token", token->class_name);
        }
    }
}

cJSON *hover_in_grammar(const Query *query) {
    const Mention *chosen = chosen_name(query);
    if (!chosen) {
        return NULL;
    }
    Document *document = query->document;
    const Mention *name = chosen->definition;
    g_autoptr(GString) text = g_string_new(kind_in_words(document, name->defines));
    Span shown = name->lexeme->span;
    if (name->defines == NAME_HELPER || name->defines == NAME_TOKEN) {
        shown.end = MIN(name->extent.end, source_line_around(document->source, shown.start).end);
    }
    g_string_append_printf(text, " %.*s", (int)span_length(shown),
                           document->source->text + shown.start);
    Description self = {document, document->sable->grammar, document->client->request.locale,
                        .text = text};
    if (name->defines == NAME_TOKEN) {
        describe_token(&self, name);
    } else if (name->defines >= NAME_PRODUCTION && name->defines <= NAME_ALTERNATIVE) {
        describe_production(&self, name);
    } else if (name->symbol != name) {
        g_string_append_printf(text, ": %s", name->symbol->text);
    }
    arena_clear(&self.arena);
    return hover_of(document, chosen->lexeme->span, text->str, NULL);
}
