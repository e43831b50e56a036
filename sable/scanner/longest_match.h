// Cutting a source into tokens with the scanner's automaton.
#pragma once

#include "lexer/symbol.h"
#include "sable/scanner/dfa.h"

// The index of the lexer state that follows `token`, when it is read in `lexer_state`.
uint32_t lexer_state_after(const TokenDefinition *token, uint32_t lexer_state);

typedef enum {
    SCAN_ALL_TOKENS,
    SCAN_WITHOUT_IGNORED,
} ScanMode;

// A new array of Token, in which `text` is UTF-8 that may have any line ends. The last token is the
// end of the file, or else an invalid one, which spans all that was read in search of a match.
GArray *longest_match_scan(const Dfa *dfa, const char *text, ScanMode mode);

// One character that the scanner reads. After a step back, it reads some of them again.
typedef struct {
    uint32_t token_start; // where the search for this token began
    Span span;
    uint16_t character;
    DfaState target;
} ScannerMove;

// The same scan, as a new array of ScannerMove.
GArray *longest_match_moves(const Dfa *dfa, const char *text);
