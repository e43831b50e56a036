// Types, in no language's spelling. The width of integers and reals is the language's.
#pragma once

#include "support/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    TYPE_ERROR, // of whatever has drawn an error already: it fits anywhere, and draws no more
    TYPE_VOID,
    TYPE_INTEGER,
    TYPE_REAL,
    TYPE_BOOLEAN,
    TYPE_CHARACTER,
    TYPE_STRING,
    TYPE_ARRAY,
    TYPE_KIND_COUNT
} TypeKind;

// A set of kinds, for the tables of rules.
typedef enum {
    TYPES_VOID = 1 << TYPE_VOID,
    TYPES_INTEGER = 1 << TYPE_INTEGER,
    TYPES_REAL = 1 << TYPE_REAL,
    TYPES_BOOLEAN = 1 << TYPE_BOOLEAN,
    TYPES_CHARACTER = 1 << TYPE_CHARACTER,
    TYPES_STRING = 1 << TYPE_STRING,
    TYPES_NUMBER = TYPES_INTEGER | TYPES_REAL,
    TYPES_TEXT = TYPES_CHARACTER | TYPES_STRING,
    TYPES_PRIMITIVE = TYPES_NUMBER | TYPES_BOOLEAN | TYPES_TEXT,
} TypeSet;

enum {
    LENGTH_UNKNOWN = 0 // until run time
};

// A matrix is an array of arrays: 10 rows of 5 has length 10, and its element length 5.
typedef struct Type {
    TypeKind kind;
    const struct Type *element;
    int64_t length;
} Type;

// Any kind but TYPE_ARRAY. There is one Type for each, so these compare as pointers.
const Type *simple_type(TypeKind kind);
const Type *array_type(Arena *arena, const Type *element, int64_t length);

// The number of dimensions, and the type under all of them.
uint32_t type_rank(const Type *type);
const Type *type_base(const Type *type);

static inline bool type_is_in(const Type *type, TypeSet set) {
    return ((unsigned)set >> type->kind) & 1U;
}
