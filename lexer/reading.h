// How a file is to be read, where its text can be read in more than one way.
#pragma once

#include "lexer/scanner.h"

// Chooses flat or nested comments: as `comments` says or, if that is automatic, as the file needs.
// Also finds whether the file has a lexical error when it is read that way. Reports nothing.
Reading choose_reading(const Unit *unit, const Lexicon *lexicon, CommentStyle comments);
