// What the front end's tests share.
#pragma once

#include "grammar/front_end.h"

// A unit that owns its source.
typedef Unit Fixture;

// The language is that of the extension of `path`.
Fixture *fixture_new(const char *path, const char *text);
void fixture_free(Fixture *fixture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Fixture, fixture_free)

// `test` is given the Language.
void add_test_for_each_language(const char *name, GTestDataFunc test);

// The paths of a language's samples, in order. Those in subfolders, which show errors, are not
// among them.
GPtrArray *sample_paths(const Language *language);
char *read_text(const char *path);

// A sample with one token deleted, inserted or replaced.
typedef struct {
    char *text;
    uint32_t offset; // of the change
} Mutant;

typedef struct Mutator Mutator;

// A new token is of any kind with the same chance, and is written as in one of the samples.
Mutator *mutator_new(const Language *language, uint32_t seed);
void mutator_free(Mutator *mutator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Mutator, mutator_free)
Mutant mutate(Mutator *mutator, const char *path, const char *text);
