// While a line is being typed it breaks off in mid-phrase, and recovery may then give up the whole
// routine around it, with every name in it. So the server finishes such lines, in a copy.
#pragma once

#include "tools/server/index.h"

// Follows the grammar through the words, and sets the `stack` of each. Returns the source with its
// lines finished, and sets each word's `shift` to where it is there.
GString *finish_lines(Index *index);
