// Each distinct identifier is stored once, so that names compare as pointers.
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *text; // ends in a NUL
    uint32_t length;
    uint32_t id; // 0, 1, 2... in order of first appearance: an index for side tables
} Name;

typedef struct Names Names;

Names *names_new(void);
void names_free(Names *names);
const Name *names_intern(Names *names, const char *text, size_t length);
// NULL if the text has never been interned.
const Name *names_find(const Names *names, const char *text, size_t length);
uint32_t names_count(const Names *names);
