// What students bring from C, Java, Pascal, Python and Portugol, whichever language they write.
#pragma once

#include "grammar/advice/advice.h"

// Each entry lists ways of writing one thing, with commas and spaces between them. Any of them is
// read as whichever of the others the language has. Ends in NULL.
extern const char *const synonyms[];

// The names of types in all those languages. Ends in NULL.
extern const char *const type_words[];

// Those that apply to a language which has no such token. Ends in NULLs.
extern const Habit common_habits[];
