// The names that fit a place in a grammar. A name is put there in a copy of the file, and the
// copy's index says what it could refer to.
#include "support/characters.h"
#include "tools/server/grammar/features.h"

static bool is_usable(const Mention *definition, const Mention *place) {
    if (definition->defines == NAME_HELPER) {
        return definition->extent.end <= place->lexeme->span.start;
    }
    return definition != place && !definition->is_ignored;
}

static void offer_names(cJSON *items, const Document *document, const GrammarIndex *index,
                        const Mention *place) {
    FOR_EACH (const Mention, name, index->mentions) {
        for (NameKind kind = NAME_HELPER; name->defines && kind <= NAME_RESULT; kind++) {
            if (place->uses >> kind & 1 && find_name(index, place, kind, name->text) == name &&
                is_usable(name, place)) {
                const ItemKind other = kind == NAME_TOKEN ? ITEM_CONSTANT : ITEM_VARIABLE;
                offer_completion(items, name->text, kind == NAME_PRODUCTION ? ITEM_FUNCTION : other,
                                 kind_in_words(document, kind));
            }
        }
    }
}

static void offer_keywords(cJSON *items, const Mention *place) {
    const Lexeme *at = place->lexeme;
    if (place->uses == 1U << NAME_ELEMENT) {
        offer_completion(items, "New", ITEM_KEYWORD, NULL);
        offer_completion(items, "Null", ITEM_KEYWORD, NULL);
    } else if (at->section == LEXEME_END || at[-1].kind == LEXEME_SEMICOLON) {
        for (LexemeKind kind = MAX(at->section + 1, LEXEME_PACKAGE); is_heading(kind); kind++) {
            offer_completion(items, heading_title(kind), ITEM_KEYWORD, NULL);
        }
    }
}

cJSON *complete_in_grammar(const Query *query) {
    const char *text = query->document->source->text;
    Span word = span_at(query->offset);
    while (word.start > 0 && is_word_character(text[word.start - 1])) {
        word.start--;
    }
    GString *copy = g_string_append_c(g_string_new_len(text, (gssize)word.start), 'x');
    g_autoptr(Source) source = source_take("", g_string_append(copy, text + word.end));
    g_autoptr(GrammarIndex) index = grammar_index_new(source, NULL);
    const Mention *place = mention_around(index, word.start + 1); // none in a comment or in quotes
    cJSON *items = cJSON_CreateArray();
    if (place && !(word.start < word.end && g_ascii_isdigit(text[word.start]))) {
        offer_names(items, query->document, index, place);
        offer_keywords(items, place);
    }
    return items;
}
