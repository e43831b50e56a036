// The parser drops a definition that is half typed, and that is just where an editor needs help. So
// the index goes by the lexemes: those before a name tell what it defines, or what it may refer to.
#include "tools/server/grammar/index.h"

// Where the walk over the lexemes stands, in one definition.
typedef struct {
    const Lexeme *first;
    Mention *definition;
    Mention *alternative;    // NULL if it has no name
    Mention *label;          // that waits for its symbol
    const Lexeme *separator; // the '=' or '|' before the alternative; NULL before the '='
    LexemeKind brace;        // that is open, or LEXEME_END
} Walk;

static char *key_of(NameKind kind, uint32_t owner, const char *name) {
    return g_strdup_printf("%d %u %s", kind, kind >= NAME_ALTERNATIVE ? owner : 0, name);
}

Mention *find_name(const GrammarIndex *index, const Mention *use, NameKind kind, const char *name) {
    g_autofree char *key = key_of(kind, use->owner, name);
    return g_hash_table_lookup(index->definitions, key);
}

Mention *mention_around(const GrammarIndex *index, uint32_t offset) {
    for (uint32_t low = 0, high = index->mentions.count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        const Span span = index->mentions.items[middle].lexeme->span;
        if (spans_touch(span, span_at(offset))) {
            return &index->mentions.items[middle];
        }
        low = span.end < offset ? middle + 1 : low;
        high = span.end < offset ? high : middle;
    }
    return NULL;
}

Mention *group_of(const Mention *mention) {
    Mention *group = mention ? mention->definition : NULL;
    while (group && group->tie) {
        group = group->tie;
    }
    return group;
}

// ---- What each name defines or uses

static void read_term(const Walk *walk, Mention *name) {
    const Lexeme *at = name->lexeme;
    name->owner = walk->separator->span.start;
    name->uses = 1U << (at[-1].kind == LEXEME_NEW ? NAME_ABSTRACT_PRODUCTION : NAME_ELEMENT);
    if (at[-1].kind == LEXEME_DOT && is_word(at - 2)) {
        name->uses = 1U << (at[-3].kind == LEXEME_NEW ? NAME_ALTERNATIVE : NAME_RESULT);
    }
}

static void read_element(Walk *walk, Mention *name) {
    const Lexeme *at = name->lexeme;
    const bool is_result = walk->brace == LEXEME_OPEN_TRANSFORMATION;
    if (walk->separator && !is_result) {
        name->owner = walk->separator->span.start;
    }
    name->defines = is_result ? NAME_RESULT : NAME_ELEMENT;
    if (at[-1].kind == LEXEME_OPEN_BRACKET) {
        walk->label = name;
        return;
    }
    const LexemeKind specifier = at[-1].kind == LEXEME_DOT ? at[-2].kind : LEXEME_END;
    const NameKind production =
        is_result || at->section == LEXEME_ABSTRACT ? NAME_ABSTRACT_PRODUCTION : NAME_PRODUCTION;
    name->uses = (specifier == LEXEME_P ? 0 : 1U << NAME_TOKEN) |
                 (specifier == LEXEME_T ? 0 : 1U << production);
    if (walk->label) {
        name->defines = NAME_NONE;
        g_steal_pointer(&walk->label)->symbol = name;
    }
}

static void begin_definition(Walk *walk, Mention *name) {
    static const NameKind kinds[] = {
        [LEXEME_HELPERS] = NAME_HELPER,
        [LEXEME_TOKENS] = NAME_TOKEN,
        [LEXEME_PRODUCTIONS] = NAME_PRODUCTION,
        [LEXEME_ABSTRACT] = NAME_ABSTRACT_PRODUCTION,
    };
    const Lexeme *at = name->lexeme;
    name->defines = kinds[at->section];
    name->extent.start = (walk->definition ? at : walk->first)->span.start;
    name->owner = at->span.start;
    walk->definition = name;
}

static void read_name(Walk *walk, Mention *name) {
    const Lexeme *at = name->lexeme;
    const bool is_head = !walk->separator && !walk->brace &&
                         (!walk->definition || at[1].kind == LEXEME_EQUALS ||
                          at[1].kind == LEXEME_OPEN_TRANSFORMATION);
    name->owner = walk->definition ? walk->definition->lexeme->span.start : 0;
    if (at->section < LEXEME_HELPERS) {
        return;
    }
    if (at->section == LEXEME_STATES) {
        name->defines = NAME_STATE;
    } else if (at->section == LEXEME_IGNORED) {
        name->uses = 1U << NAME_TOKEN;
    } else if (is_head) {
        begin_definition(walk, name);
    } else if (!holds_productions(at->section)) {
        name->uses = 1U << (walk->brace ? NAME_STATE : NAME_HELPER);
    } else if (at[-1].kind == LEXEME_OPEN_BRACE && at - 2 == walk->separator) {
        name->defines = NAME_ALTERNATIVE;
        name->extent.start = at[-1].span.start;
        walk->alternative = name;
    } else if (walk->separator && walk->brace == LEXEME_OPEN_TRANSFORMATION) {
        read_term(walk, name);
    } else {
        read_element(walk, name);
    }
}

static void step_over(Walk *walk, const Lexeme *at) {
    if (walk->definition) {
        walk->definition->extent.end = at->span.end;
    }
    if (at->kind == LEXEME_SEMICOLON || is_heading(at->kind)) {
        *walk = (Walk){.first = at + 1};
    } else if (at->kind == LEXEME_EQUALS || at->kind == LEXEME_BAR) {
        *walk = (Walk){.definition = walk->definition, .separator = at};
    } else if (at->kind == LEXEME_OPEN_BRACE || at->kind == LEXEME_OPEN_TRANSFORMATION) {
        walk->brace = at->kind;
    } else if (at->kind == LEXEME_CLOSE_BRACE) {
        walk->brace = LEXEME_END;
    }
    if (walk->alternative) {
        walk->alternative->extent.end = at->span.end;
    }
}

static void list_mentions(GrammarIndex *index, const char *text) {
    index->mentions.items = ARENA_ARRAY(&index->arena, Mention, index->notation.lexemes.count);
    Walk walk = {.first = index->notation.lexemes.items};
    for (const Lexeme *at = walk.first; at->kind != LEXEME_END; at++) {
        if (is_word(at)) {
            Mention *name = &index->mentions.items[index->mentions.count++];
            *name = (Mention){.lexeme = at, .extent = at->span, .symbol = name};
            name->text = arena_copy(&index->arena, text + at->span.start, span_length(at->span));
            read_name(&walk, name);
            if (name->defines && !find_name(index, name, name->defines, name->text)) {
                g_hash_table_insert(index->definitions,
                                    key_of(name->defines, name->owner, name->text), name);
            }
        }
        step_over(&walk, at);
    }
}

// ---- What each name stands for

static void resolve(const GrammarIndex *index, Mention *name) {
    if (name->uses & (1U << NAME_ALTERNATIVE | 1U << NAME_RESULT)) { // so it follows `name.`
        const Mention *production = name[-1].symbol->definition;
        name->owner = production ? production->lexeme->span.start : UINT32_MAX;
    }
    Mention *found = NULL;
    for (NameKind kind = NAME_HELPER; kind <= NAME_RESULT; kind++) {
        Mention *fitting = name->uses >> kind & 1 ? find_name(index, name, kind, name->text) : NULL;
        if (found && fitting) {
            return;
        }
        found = fitting ? fitting : found;
    }
    if (found) {
        name->definition = found->definition;
        name->symbol = name->uses == 1U << NAME_ELEMENT ? found->symbol : name;
        found->is_ignored |= name->lexeme->section == LEXEME_IGNORED;
    }
}

// In three rounds, since a term leads to an element, and that to a definition.
static void resolve_all(GrammarIndex *index) {
    FOR_EACH (Mention, name, index->mentions) {
        name->definition = name->uses ? NULL : find_name(index, name, name->defines, name->text);
        Mention *namesake = find_name(index, name, NAME_ABSTRACT_PRODUCTION, name->text);
        if (name->defines == NAME_PRODUCTION && namesake &&
            name->lexeme[1].kind != LEXEME_OPEN_TRANSFORMATION) { // so it yields its namesake
            g_hash_table_insert(index->definitions, key_of(NAME_RESULT, name->owner, name->text),
                                namesake);
        }
    }
    FOR_EACH (Mention, name, index->mentions) {
        if (name->uses < 1U << NAME_ALTERNATIVE) {
            resolve(index, name);
        }
    }
    FOR_EACH (Mention, name, index->mentions) {
        if (name->uses >= 1U << NAME_ALTERNATIVE) {
            resolve(index, name);
        }
    }
}

// ---- Ties. Where a transformation is left out or cut short, SableCC goes by equal names.

static void tie(const Mention *one, const Mention *other) {
    Mention *group = group_of(one);
    if (group && group_of(other) && group != group_of(other) &&
        g_str_equal(one->text, other->text)) {
        group->tie = group_of(other);
    }
}

static void tie_words(const GrammarIndex *index, Word one, Word other) {
    if (one.text && other.text) {
        tie(mention_around(index, one.span.start), mention_around(index, other.span.start));
    }
}

// A word that the checks supplied starts where the word that it repeats does.
static void tie_terms(const GrammarIndex *index, Terms terms) {
    FOR_EACH (const Term, term, terms) {
        if (term->alternative) {
            tie_words(index, term->name, term->alternative->production->name);
            tie_words(index, term->part, term->alternative->name);
        } else if (term->result && !term->part.text) {
            tie_words(index, term->element->symbol, element_name(term->result));
            tie_words(index, term->element->symbol, term->result->symbol);
        }
        tie_terms(index, term->arguments);
    }
}

static void tie_by_transformations(const GrammarIndex *index, const Grammar *grammar) {
    FOR_EACH (const Production, production, grammar->productions) {
        FOR_EACH (const Element, result, production->results) {
            if (result->production) {
                tie_words(index, result->symbol, result->production->name);
            }
        }
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            tie_terms(index, alternative->terms);
        }
    }
}

// An error may hide a tie, so all that could have one are given it.
static void tie_namesakes(const GrammarIndex *index) {
    const Mention *abstract = NULL;
    FOR_EACH (const Mention, name, index->mentions) {
        if (name->defines == NAME_PRODUCTION) {
            abstract = find_name(index, name, NAME_ABSTRACT_PRODUCTION, name->text);
            tie(name, abstract);
        } else if (name->defines == NAME_ALTERNATIVE && abstract &&
                   name->lexeme->section == LEXEME_PRODUCTIONS) {
            tie(name, find_name(index, abstract, NAME_ALTERNATIVE, name->text));
        }
    }
}

GrammarIndex *grammar_index_new(const Source *source, const Grammar *grammar) {
    GrammarIndex *index = g_new0(GrammarIndex, 1);
    index->notation = notation_read(source, &index->arena);
    index->definitions = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    list_mentions(index, source->text);
    resolve_all(index);
    if (grammar && grammar->transformations_are_sound) {
        tie_by_transformations(index, grammar);
    } else if (grammar) {
        tie_namesakes(index);
    }
    return index;
}

void grammar_index_free(GrammarIndex *index) {
    g_hash_table_unref(index->definitions);
    arena_clear(&index->arena);
    g_free(index);
}
