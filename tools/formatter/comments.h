// Scanners skip comments, so they are found again in the gaps between tokens.
#pragma once

#include "lexer/scanner.h"

typedef struct {
    const char *text;
    const LexicalRules *rules;
    bool nests;
} CommentFinder;

CommentFinder comment_finder(const Unit *unit, CommentStyle comments);

// The first comment in `gap`, without a line end. If there is none, the empty span at its end.
Span next_comment(const CommentFinder *finder, Span gap);

bool is_line_comment(const CommentFinder *finder, uint32_t start);
