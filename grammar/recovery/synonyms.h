// What students bring from C, Java, Pascal, Python and Portugol, whichever language they write.
#pragma once

#include "grammar/advice/advice.h"

#include <string.h>

// Each entry lists ways of writing one thing, with commas and spaces between them. Any of them is
// read as whichever of the others the language has. Ends in NULL.
extern const char *const synonyms[];

// The terminal that is spelt `word`, or else one that is its synonym; 0 if there is none.
SymbolNumber native_terminal(const Lexicon *lexicon, const char *word);

// The names of types in all those languages.
extern const char type_words[];

// A piece of a habit's form that stands for any of several forms.
typedef struct {
    const char *name;
    const char *forms;
} Abbreviation;

extern const Abbreviation abbreviations[]; // ends in NULLs

// To walk over forms that have ", " between them.
static inline size_t form_length(const char *forms) {
    const char *end = strstr(forms, ", ");
    return end ? (size_t)(end - forms) : strlen(forms);
}

static inline const char *next_form(const char *forms, size_t length) {
    return forms + length + (forms[length] ? strlen(", ") : 0);
}

// Those that apply to every language, but for one that has that very token. Ends in NULLs.
extern const Habit common_habits[];
