// The languages that the toolchain knows.
#pragma once

#include "ast/unit.h"

extern const Language sarapatel_language;
extern const Language sapphire_language;
extern const Language rd_language;
extern const Language softy_language;
extern const Language albireo_language;

// Ends in NULL. The first is the default.
extern const Language *const languages[];

// What editors call the notation of grammars, and its extensions, which end in NULL.
#define GRAMMAR_LANGUAGE_ID "sablecc"
extern const char *const grammar_extensions[];

// NULL if there is none of that name.
const Language *language_named(const char *name);

typedef enum {
    SOURCE_UNKNOWN,
    SOURCE_PROGRAM, // in one of `languages`
    SOURCE_GRAMMAR, // for SableCC
} SourceKind;

typedef struct {
    SourceKind kind;
    const Language *language; // NULL unless it is a SOURCE_PROGRAM
} SourceType;

// What a file's name says that it holds. This goes by the extension, in any letter case, and past
// any ".txt" that an editor added.
SourceType source_type_of_name(const char *path);

// NULL unless the name is a program's.
const Language *language_of_extension(const char *path);
// The same, or else the default.
const Language *language_for_path(const char *path);

// The first language in which the text has no syntax error; NULL if there is none.
const Language *language_that_parses(Source *source, CommentStyle comments);
// For a unit that did not parse, and whose language was only assumed: says so.
void note_assumed_language(Unit *unit);
