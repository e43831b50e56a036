// The colours of a grammar: its lexemes, its comments, and what each name is.
#include "tools/server/highlighting.h"

#include "tools/server/grammar/features.h"

static Color color_of_lexeme(const Source *source, const Lexeme *lexeme) {
    const LexemeKind kind = lexeme->kind;
    if (kind == LEXEME_CHARACTER || kind == LEXEME_STRING) {
        return source->text[lexeme->span.start] == '\'' ? COLOR_STRING : COLOR_NUMBER;
    }
    if (is_heading(kind) || (kind >= LEXEME_NEW && kind <= LEXEME_P)) {
        return COLOR_KEYWORD;
    }
    const bool is_operator = (kind >= LEXEME_DOTS && kind <= LEXEME_MINUS) || kind == LEXEME_BAR ||
                             kind == LEXEME_EQUALS;
    return is_operator ? COLOR_OPERATOR : COLOR_NONE;
}

static void highlight_name(Highlighter *highlighter, const Mention *name) {
    static const Color colors[] = {
        [NAME_NONE] = COLOR_VARIABLE,       [NAME_HELPER] = COLOR_VARIABLE,
        [NAME_STATE] = COLOR_PARAMETER,     [NAME_TOKEN] = COLOR_VARIABLE,
        [NAME_PRODUCTION] = COLOR_FUNCTION, [NAME_ABSTRACT_PRODUCTION] = COLOR_TYPE,
        [NAME_ALTERNATIVE] = COLOR_TYPE,    [NAME_ELEMENT] = COLOR_PARAMETER,
        [NAME_RESULT] = COLOR_PARAMETER,
    };
    const NameKind kind = name->definition ? name->definition->defines : NAME_NONE;
    highlight(highlighter, name->lexeme->span, colors[kind],
              (kind && !name->uses ? IS_DECLARATION : 0U) |
                  (kind == NAME_TOKEN ? IS_READONLY : 0U));
}

cJSON *list_grammar_tokens(const Query *query) {
    const GrammarIndex *index = document_grammar_index(query->document);
    const Notation *notation = &index->notation;
    Highlighter highlighter = highlighter_open(query->document);
    const Mention *name = index->mentions.items;
    uint32_t comments = 0;
    uint32_t done = 0;
    FOR_EACH (const Lexeme, at, notation->lexemes) {
        const uint32_t next = at->kind == LEXEME_END ? UINT32_MAX : at->span.start;
        for (;
             comments < notation->comments.count && notation->comments.items[comments].start < next;
             comments++) {
            const Span comment = notation->comments.items[comments];
            // One that is between the words of a heading has had the heading's colour.
            highlight(&highlighter, comment, comment.start < done ? COLOR_NONE : COLOR_COMMENT, 0);
        }
        if (is_word(at)) {
            highlight_name(&highlighter, name++);
        } else {
            highlight(&highlighter, at->span, color_of_lexeme(query->document->source, at), 0);
        }
        done = at->span.end;
    }
    return highlighter_close(&highlighter);
}
