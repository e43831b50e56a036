// Repairs: small changes to the tokens, any of which may let the parse go on after a syntax error.
#pragma once

#include "grammar/recovery/draft.h"

enum {
    MAX_PIECES = 20 // that one repair puts in
};

// The likeliest first.
typedef enum {
    REPAIR_NONE,
    REPAIR_HABIT,         // an entry of a table of habits
    REPAIR_SYNONYM,       // another language's word or operator for one of this language
    REPAIR_MISSPELLING,   // a name that is nearly a reserved word
    REPAIR_RESERVED_WORD, // a reserved word that stands for a name
    REPAIR_EDIT,          // tokens are inserted, deleted or replaced, for no known reason
    REPAIR_SKIP,          // the error token stands for a whole phrase
} RepairKind;

typedef struct {
    const Habit *habit; // NULL for none
    Span span;
    bool is_foreign; // it is not just one of the language's own tokens
} HabitMatch;

typedef struct {
    RepairKind kind;
    uint32_t position;
    uint32_t removed;
    Piece pieces[MAX_PIECES];
    uint32_t piece_count;
    HabitMatch habit; // that explains it

    // How it fared.
    uint32_t reach;    // the position of the next error, or of the horizon
    uint32_t oddities; // error productions used, and lines out of step with their block
    uint32_t cost;     // how unlikely a slip it undoes
    bool is_forced;    // it inserts the only token that could come next
    bool has_rival;    // another repair does as well, at about the same cost
    bool is_certain; // it restores what the author meant, so it is a fix, and the checker trusts it
} Repair;

bool repair_has_reason(const Repair *repair);
// Whether it is the reading of a habit whose treatment is FIX.
bool repair_is_fix(const Repair *repair);
// A token that is none of the language's own symbols and reserved words.
bool repair_removes_alien_token(const Draft *draft, const Repair *repair);
// That, or several tokens: more than a slip of the finger.
bool repair_removes_foreign_text(const Draft *draft, const Repair *repair);
// Whether it supplies the terminator that a line lacks.
bool repair_ends_line(const Draft *draft, const Repair *repair);
// Whether it adds or removes an opener or a closer.
bool repair_changes_blocks(const Draft *draft, const Repair *repair);

// fix.c
// The repair as changes to the text: an array of Edit. NULL if it makes up a name or a value, gives
// text up, or would lose a comment.
GArray *repair_as_edits(const Draft *draft, const Repair *repair);
