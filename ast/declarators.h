// Constructors for the declarations of Sapphire, RD, Softy and Albireo, where one type may stand
// before several names. In the tree, each variable has a TYPE node of its own.
#pragma once

#include "ast/build.h"

// In all of these, `size` is NULL for what is not an array.

Node *new_open_size(Unit *unit, Span span);
Node *new_sized_type(Unit *unit, Span span, TypeKind base, Node *size);
Node *new_parameter(Unit *unit, Span span, TypeKind base, Identifier name, Node *size);
// The variable that a counted loop declares.
Node *new_counter(Unit *unit, Span type_span, TypeKind base, Identifier name);

// A variable that still lacks its base type: the `b[3]` of `int a, b[3]`.
Node *new_declarator(Unit *unit, Span span, Identifier name, Node *size, Node *initializer);
// Makes each of the declarators a VARIABLE or a CONSTANT, with that base type.
NodeList declare_all(NodeKind kind, TypeKind base, NodeList declarators);

// Where the size is part of the type, as in `int[n] a, b`: appends a variable of the same type as
// the last of `variables`.
NodeList declare_alike(Unit *unit, Span span, NodeList variables, Identifier name,
                       Node *initializer);

// For a routine that is named by a reserved word.
Identifier keyword_as_name(Unit *unit, Span span, const char *spelling);
