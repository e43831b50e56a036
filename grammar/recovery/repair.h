// Repairs: small changes to the tokens, any of which may let the parse go on after a syntax error.
#pragma once

#include "grammar/recovery/draft.h"

// All count tokens.
enum {
    HORIZON = 1000,    // a repair is tried on this many after the error
    NEAR = 4,          // the cause is sought this far back, and on to the start of that statement,
    MAX_SUSPECTS = 40, // but no further than this,
    FAR = 600,         // unless it is a block's opener or closer
    CONVINCING = 12,   // a repair after which this many parse is hardly wrong
    MAX_INSERTED = 8,  // by one repair
};

// The likeliest first.
typedef enum {
    REPAIR_NONE,
    REPAIR_HABIT,         // an entry of a table of habits
    REPAIR_SYNONYM,       // another language's word or operator for one of this language
    REPAIR_MISSPELLING,   // a name that is nearly a reserved word
    REPAIR_RESERVED_WORD, // a reserved word that stands for a name
    REPAIR_PARENTHESES,   // a '(' is inserted, and a ')' before `closed_at`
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
    SymbolNumber inserted[MAX_INSERTED];
    uint32_t inserted_count;
    uint32_t closed_at;
    HabitMatch habit; // that explains it

    // How it fared.
    uint32_t reach;    // the position of the next error, or of the horizon
    uint32_t oddities; // error productions used, and lines out of step with their block
    uint32_t cost;     // how unlikely a slip it undoes
    bool has_rival;    // another repair does as well, at about the same cost
} Repair;

static inline bool repair_has_reason(const Repair *repair) {
    return repair->habit.habit || (repair->kind > REPAIR_NONE && repair->kind < REPAIR_PARENTHESES);
}

// The search for the best repair of one error.
typedef struct {
    Draft *draft;
    uint32_t first_suspect; // a mistake can go unnoticed for long: `Se (a > b)` reads as a call
    uint32_t error;         // the position of the token that the parser rejected
    uint32_t horizon;
    bool is_indented; // so that the margin is evidence
    Repair best;
} Search;

// search.c
Repair find_repair(Draft *draft, uint32_t error);
// Whether it supplies the terminator that a line lacks.
bool repair_ends_line(const Draft *draft, const Repair *repair);
// Whether it restores what the author meant, so that the result can be trusted.
bool repair_is_certain(const Draft *draft, const Repair *repair);
// Tries `repair`, and keeps it if it is the best so far.
void consider(Search *search, Repair repair);
// The first position from `position` on that `stack` cannot take.
uint32_t parse_ahead(const Search *search, Stack stack, uint32_t position);

// slips.c
void consider_known_slips(Search *search);
// A habit that puts the statement with the error past mending.
HabitMatch find_fatal_habit(const Search *search);
// A habit that shows in a stray character, from the error up to `end`.
HabitMatch explain_stray(const Search *search, uint32_t end);

// skip.c
Repair find_skip(const Search *search);

// indentation.c
// Whether most blocks near the error are.
bool blocks_are_indented(const Search *search);
// How many lines near the error would be out of step with their block after `repair`.
uint32_t count_misplaced_lines(const Search *search, const Repair *repair);
