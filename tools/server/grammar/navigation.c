// Definitions, references and the outline of a grammar.
#include "tools/server/grammar/features.h"

const Mention *chosen_name(const Query *query) {
    const Mention *name = mention_around(document_grammar_index(query->document), query->offset);
    return name && name->definition ? name : NULL;
}

cJSON *find_grammar_definition(const Query *query) {
    const Mention *name = chosen_name(query);
    return name ? location_of(query->document, name->definition->lexeme->span) : NULL;
}

GArray *grammar_mentions(const Query *query, bool includes_definitions) {
    const Mention *group = group_of(chosen_name(query));
    if (!group) {
        return NULL;
    }
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(Span));
    FOR_EACH (const Mention, name, query->document->grammar_index->mentions) {
        if (group_of(name) == group && (includes_definitions || name->uses)) {
            g_array_append_val(spans, name->lexeme->span);
        }
    }
    return spans;
}

// All that the sections define, and under each production its named alternatives.
cJSON *outline_grammar(const Query *query) {
    static const OutlineKind kinds[] = {
        [NAME_HELPER] = OUTLINE_VARIABLE,
        [NAME_STATE] = OUTLINE_ENUM_MEMBER,
        [NAME_TOKEN] = OUTLINE_CONSTANT,
        [NAME_PRODUCTION] = OUTLINE_FUNCTION,
        [NAME_ABSTRACT_PRODUCTION] = OUTLINE_CLASS,
        [NAME_ALTERNATIVE] = OUTLINE_CONSTRUCTOR,
    };
    Document *document = query->document;
    Outline outline = {.document = document, .entries = cJSON_CreateArray()};
    uint32_t end = 0; // of the latest entry at the top
    FOR_EACH (const Mention, name, document_grammar_index(document)->mentions) {
        const bool is_inner = name->defines == NAME_ALTERNATIVE;
        if (is_inner ? name->extent.start < end : name->defines && name->defines < NAME_ELEMENT) {
            add_to_outline(&outline,
                           (OutlineEntry){name->text, kind_in_words(document, name->defines),
                                          kinds[name->defines], name->extent, name->lexeme->span,
                                          is_inner});
            end = MAX(end, name->extent.end);
        }
    }
    return outline.entries;
}
