// Does as the diagnostics say, wherever their fix is certain.
#pragma once

#include "lexer/scanner.h"

// The source after round upon round of fixes, since one may uncover the next. Never NULL: errors
// that have no certain fix stay in it.
GString *fix_source(const Language *language, Source *source, CommentStyle comments);
