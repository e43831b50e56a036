// Repairs, and what the files that search for them share. search.c explains the algorithm.
#pragma once

#include "grammar/recovery/stream.h"

enum {
    HORIZON = 1000,  // tokens: a trial parse goes this far past the error
    NEAR = 4,        // single edits are tried this far back, and on to the statement's start,
    MAX_WINDOW = 40, // but no further back than this
    FAR = 600,       // habits, and the openers and closers of blocks, are sought this far back
    MAX_PIECES = 32, // that one repair puts in
};

typedef enum {
    REPAIR_NONE,
    REPAIR_HABIT,         // a row of a table of habits
    REPAIR_SYNONYM,       // another language's word or operator for one of this language
    REPAIR_MISSPELLING,   // a name that is nearly a reserved word
    REPAIR_RESERVED_WORD, // a reserved word that stands for a name
    REPAIR_EDIT,          // tokens are inserted, deleted or replaced, for no known reason
    REPAIR_SKIP,          // the error token stands for a whole phrase
} RepairKind;

// Puts `pieces` in the place of `removed` tokens.
typedef struct {
    RepairKind kind;
    uint32_t position;
    uint32_t removed;
    Piece pieces[MAX_PIECES];
    uint32_t piece_count;
    const Habit *habit; // that explains it, or NULL
    Span blamed;        // the part of the habit's text that is at fault
    bool is_exact;      // a table says that the old text and the new mean the same
    // It closes the first of several blocks that only their indentation ends.
    bool follows_indentation;

    // What its trial showed.
    uint32_t reach;     // the position of the next error, or the horizon
    uint32_t mistakes;  // that the trial passed over, or took by an error production
    uint32_t misplaced; // lines that it leaves out of step with their block
    bool has_rival;     // another repair is about as good
    bool is_certain;    // it restores what the author meant
} Repair;

typedef struct {
    TokenStream *stream;
    uint32_t error;         // the position of the token that the parser rejected
    uint32_t window_start;  // of the tokens that single edits may change
    uint32_t routine_start; // the opener of the outermost block that is open, or was closed last
    uint32_t horizon;
    GArray *candidates;     // Repair: those that passed their trial
    GArray *dedent_closers; // uint8_t, from `routine_start` on; see list_dedent_closers
} Search;

static inline bool has_reason(const Repair *repair) {
    return repair->habit || (repair->kind > REPAIR_NONE && repair->kind < REPAIR_EDIT);
}

static inline bool adds_empty_parentheses(const TokenStream *stream, const Repair *repair) {
    return repair->piece_count == 2 && is_spelt(stream, repair->pieces[0].symbol, "(") &&
           is_spelt(stream, repair->pieces[1].symbol, ")");
}

static inline Span removed_span(const TokenStream *stream, const Repair *repair) {
    return span_of_tokens(stream, repair->position, repair->position + repair->removed);
}

// search.c
Repair find_repair(Search *search);

// trial.c
// Adds `repair` to the candidates if it passes its trial, and tells whether it did.
bool try_repair(Search *search, Repair repair);
// The position of the first token from `position` on that cannot follow `stack`.
uint32_t parse_ahead(const Search *search, LrStack stack, uint32_t position);
// Whether it drops a name, a stray character or several tokens: more than a slip of the finger.
bool removes_foreign_text(const TokenStream *stream, const Repair *repair);
// Whether it is right even if the next mistake comes at once, as in `a && !b`.
bool is_evident(const TokenStream *stream, const Repair *repair);
// Whether it inserts the only token that could come there, and that opens no bracket.
bool is_forced(TokenStream *stream, const Repair *repair);
bool changes_blocks(const TokenStream *stream, const Repair *repair);

// edits.c
bool try_missing_terminator(Search *search);
void try_edits(Search *search);

// habits.c: the repairs that have a reason, and start before `end`.
void try_known_slips(Search *search, uint32_t end);
// Whether the error is at a statement that is outside any routine.
bool is_statement_outside(const Search *search);

// skip.c: gives up the phrase that holds the error, and at least the text before `offset`.
Repair find_skip(const Search *search, uint32_t offset);

// indentation.c
uint32_t count_misplaced_lines(const Search *search, const Repair *repair);
// Fills `dedent_closers` with the number of blocks that the indentation ends before each token.
void list_dedent_closers(const Search *search);
// Whether the line of `position` is indented like the one that opened its block.
bool is_level_with_opener(const TokenStream *stream, uint32_t position);

// fix.c: the repair as an array of Edit. NULL if it makes up a name or a value.
GArray *repair_as_edits(const TokenStream *stream, const Repair *repair);

// wording.c: reports the mistake that `repair` undoes, before it is made. `fix` may be NULL.
void report_repair(const Search *search, const Repair *repair, const GArray *fix);

// expected.c
// What could stand at `position`: "an operator, '|' or ')'". NULL if that is too much to list.
char *describe_expected(TokenStream *stream, uint32_t position);
// The phrase that `symbol` would start there: "a routine". NULL if it has no name.
const char *describe_phrase(TokenStream *stream, uint32_t position, SymbolNumber symbol);
// What does stand there: "'while'", "the end of the file".
char *describe_found(const TokenStream *stream, uint32_t position);
