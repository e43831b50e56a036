// The standard layout of a program: docs/editors.md describes it.
#pragma once

#include "lexer/scanner.h"

// NULL if the source does not parse.
GString *reformat_source(const Language *language, Source *source, CommentStyle comments);
