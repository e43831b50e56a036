// Tells a Sarapatel program with mistakes from a text that is something else.
#pragma once

#include "ast/unit.h"

// It errs towards false, since the answer decides whether a file may be rewritten.
bool resembles_sarapatel(Source *source, CommentStyle comments);
