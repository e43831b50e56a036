// The search for the best repair of one syntax error.
#pragma once

#include "grammar/recovery/repair.h"

// All count tokens.
enum {
    HORIZON = 1000,    // a repair is tried on this many after the error
    CONVINCING = 12,   // one after which this many parse is hardly wrong
    NEAR = 4,          // the cause is sought this far back, and on to the start of that statement,
    MAX_SUSPECTS = 40, // but no further than this,
    FAR = 600,         // unless it is a block's opener or closer
    LONGEST_HABIT = 200, // or the start of a habit
    MAX_CLOSERS = 8,     // that one repair supplies
};

enum {
    CLEAR_MARGIN = 12 // an edit that costs this much more than another is no rival to it
};

typedef struct {
    Draft *draft;
    uint32_t first_suspect; // a mistake can go unnoticed for long: `Se (a > b)` reads as a call
    uint32_t error;         // the position of the token that the parser rejected
    uint32_t horizon;
    bool is_indented;           // so that the margin is evidence
    bool is_at_foreign_keyword; // the parser would take the token at `error`, for a name
    Repair best;
    GArray *finalists; // Repair: all that go as far as the best
} Search;

// search.c
Repair find_repair(Draft *draft, uint32_t error);
bool is_convincing(const Search *search, const Repair *repair);

// trial.c
// Tries `repair`, and keeps it if it is the best so far.
void consider(Search *search, Repair repair);
// The first position from `position` on that `stack` cannot take.
uint32_t parse_ahead(const Search *search, Stack stack, uint32_t position);

// judge.c
// Chooses among the finalists with the checker's help, and decides whether the choice is certain.
void judge_finalists(Search *search);

// edits.c
void consider_line_end(Search *search);
void consider_edits(Search *search);
Repair closers_at(const Draft *draft, uint32_t position, uint32_t count);

// slips.c
void consider_known_slips(Search *search);
// A habit that puts the statement with the error past mending.
HabitMatch find_fatal_habit(const Search *search);
// A habit that shows in a stray character, from the error up to `end`.
HabitMatch explain_stray(const Search *search, uint32_t end);

// skip.c
// It gives up at least the text before `offset`.
Repair find_skip(const Search *search, uint32_t offset);

// indentation.c
// Whether most blocks near the error are.
bool blocks_are_indented(const Search *search);
// How many lines near the error would be out of step with their block after `repair`.
uint32_t count_misplaced_lines(const Search *search, const Repair *repair);
// In a file that leaves several blocks to the indentation, as Python would, the closers that the
// first such place lacks; otherwise REPAIR_NONE.
Repair close_by_margin(const Search *search);
// Whether the layout allows that the innermost block ends just before `position`.
bool block_may_end_at(const Search *search, uint32_t position);
