// Tells a Sarapatel program with mistakes from a text that is something else.
#pragma once

#include "ast/unit.h"

// Whether the text begins as a Sarapatel program does, however wrong the rest of it is.
bool resembles_sarapatel(Source *source, CommentStyle comments);
