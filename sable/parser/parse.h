// Parsing a program as SableCC's parser does: up to the first error, with no recovery.
#pragma once

#include "grammar/tables/driver.h"
#include "sable/parser/tables.h"

// The tables must have no conflicts. The last of `tokens` is the end of the file or an invalid
// token. A syntax error is reported, unless it is at an invalid token: that is left to the caller.
// `steps` is an array of ParseStep to add to, or NULL.
LrOutcome parse_tokens(const ParserTables *tables, const Source *source, const Token *tokens,
                       GArray *steps, Diagnostics *diagnostics);
