// One of our own languages, as a Syntax.
#pragma once

#include "grammar/front_end.h"

// Free it with g_free.
Syntax *language_syntax_new(const Language *language, CommentStyle comments);
