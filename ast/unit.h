// One source file on its way through the stages, with the memory that its tree lives in.
#pragma once

#include "ast/comment_style.h"
#include "ast/language.h"
#include "ast/node.h"
#include "support/diagnostics.h"
#include "support/source.h"

typedef struct {
    const Language *language;
    Source *source; // borrowed
    Diagnostics *diagnostics;
    Arena arena;
    Names *names;

    GArray *comment_spans; // Span, in order; set by the scanner

    // Set by the parser.
    Node *program;  // NULL if no tree could be made; otherwise no taller than MAX_TREE_HEIGHT
    Node *too_tall; // the first node that was built past that height
    // Span. Where the parser recovered from an error by a guess: what it skipped, and the
    // statement or heading that it mended. A repair that is certain is not listed.
    GArray *damage;
    CommentStyle comments; // as it was asked to read them
    bool is_rearranged;    // a repair has moved tokens, so a span may not hold its node's text

    // Set by the checker.
    Node *entry; // a ROUTINE, or NULL
    // The program's list, split in two. In a large file, each step along that list is a cache miss.
    GPtrArray *globals;  // Node
    GPtrArray *routines; // Node
    uint32_t symbol_count;
} Unit;

Unit *unit_new(const Language *language, Source *source, Locale locale);
void unit_free(Unit *unit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Unit, unit_free)

// The first comment that ends after `offset`. If there is none, the empty span at the file's end.
Span first_comment_after(const Unit *unit, uint32_t offset);
