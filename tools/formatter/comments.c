#include "tools/formatter/comments.h"

#include "grammar/tables/tables.h"
#include "lexer/reading.h"

#include <string.h>

CommentFinder comment_finder(const Unit *unit, CommentStyle comments) {
    const Lexicon *lexicon = unit->language->front_end->lexicon;
    return (CommentFinder){
        .text = unit->source->text,
        .rules = lexicon->rules,
        .nests =
            lexicon->rules->block_comment && choose_reading(unit, lexicon, comments).nests_comments,
    };
}

bool is_line_comment(const CommentFinder *finder, uint32_t start) {
    const char *mark = finder->rules->line_comment;
    return strncmp(finder->text + start, mark, strlen(mark)) == 0;
}

static uint32_t end_of_block_comment(const CommentFinder *finder, Span rest) {
    uint32_t depth = 0;
    for (uint32_t at = rest.start; at < rest.end; at++) {
        depth += finder->text[at] == '{';
        if (finder->text[at] == '}' && (--depth == 0 || !finder->nests)) {
            return at + 1;
        }
    }
    return rest.end;
}

Span next_comment(const CommentFinder *finder, Span gap) {
    for (uint32_t at = gap.start; at < gap.end; at++) {
        if (is_line_comment(finder, at)) {
            return (Span){at, at + (uint32_t)strcspn(finder->text + at, "\n")};
        }
        if (finder->rules->block_comment && finder->text[at] == '{') {
            return (Span){at, end_of_block_comment(finder, (Span){at, gap.end})};
        }
    }
    return span_at(gap.end);
}
