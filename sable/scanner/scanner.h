// The scanner of a grammar as a whole: building it and running it, with the errors of both.
#pragma once

#include "sable/scanner/longest_match.h"
#include "support/diagnostics.h"
#include "support/source.h"

// The minimal automaton. The grammar's tokens must be sound, and it must outlive the result.
// Reports a scanner that is too large, for which it returns NULL.
Dfa *scanner_build(const Grammar *grammar, Diagnostics *diagnostics);

// Warns if the file was saved in an encoding that we read and SableCC does not.
void warn_of_encoding(const Source *source, Diagnostics *diagnostics);

// As longest_match_scan, but with the line ends that the file was saved with, since SableCC's lexer
// sees those. If the grammar cannot read them, that is only a warning.
GArray *scanner_run(const Dfa *dfa, const Source *source, ScanMode mode, Diagnostics *diagnostics);

// scanner_run does not report an invalid token, since the parser may find an error before it.
void report_invalid_token(const Source *source, Token token, Diagnostics *diagnostics);
