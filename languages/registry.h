// The languages that the toolchain knows.
#pragma once

#include "ast/language.h"

extern const Language sarapatel_language;
extern const Language sapphire_language;
extern const Language rd_language;
extern const Language softy_language;
extern const Language albireo_language;

// Ends in NULL. The first is the default.
extern const Language *const languages[];

// NULL if there is none of that name.
const Language *language_named(const char *name);

// By the extension, in any letter case; else the default.
const Language *language_for_path(const char *path);
