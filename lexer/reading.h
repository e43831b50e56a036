// How a file is to be read, where its text can be read in more than one way.
#pragma once

#include "lexer/scanner.h"

// Flat or nested comments, whichever `comments` asks for or, if that is automatic, the file needs;
// wary if the file has a lexical error even so. Reports nothing.
Reading choose_reading(const Unit *unit, const Lexicon *lexicon, CommentStyle comments);
