// Constructors: a grammar's action is one call to one of these. Each takes the span of the whole
// construct first. No node may be given to two parents.
#pragma once

#include "ast/unit.h"

// A list under construction. A zeroed one is empty.
typedef struct {
    Node *first;
    Node *last;
} NodeList;

// A name, with the place where it was written.
typedef struct {
    const Name *name;
    Span span;
} Identifier;

#define EMPTY_LIST ((NodeList){0})
NodeList list_of(Node *node);
NodeList list_append(NodeList list, Node *node);
NodeList list_concat(NodeList list, NodeList rest);

// A node with no parts: OPEN_SIZE, ERROR.
Node *new_leaf(Unit *unit, Span span, NodeKind kind);
// PROGRAM, BLOCK, PRINT, PRINT_FORMAT, READ, READ_LINE, ARRAY.
Node *new_list(Unit *unit, Span span, NodeKind kind, NodeList items);
// RETURN, LENGTH, CONVERT, REFERENCE.
Node *new_wrapper(Unit *unit, Span span, NodeKind kind, Node *operand);

// Declarations

Node *new_type(Unit *unit, Span span, TypeKind base);
// Adds an inner dimension: an expression or an OPEN_SIZE.
Node *add_size(Unit *unit, Span span, Node *type, Node *size);
// VARIABLE, CONSTANT, PARAMETER.
Node *new_variable(Unit *unit, Span span, NodeKind kind, Node *type, Identifier name,
                   Node *initializer);
// A `result` of NULL or of TYPE_VOID makes a procedure; no `body` makes a signature.
Node *new_routine(Unit *unit, Span span, Node *result, Identifier name, NodeList parameters,
                  Node *body);
Node *new_expression_routine(Unit *unit, Span span, Node *result, Identifier name,
                             NodeList parameters, Node *value);
Node *mark_entry(Span span, Node *routine);

// Statements

Node *new_assign(Unit *unit, Span span, Node *target, Operator op, Span op_span, Node *value);
// IF, CONDITIONAL.
Node *new_choice(Unit *unit, Span span, NodeKind kind, Node *condition, Node *then,
                 Node *otherwise);
Node *new_switch(Unit *unit, Span span, Node *subject, NodeList arms);
// WHILE, CASE.
Node *new_guarded(Unit *unit, Span span, NodeKind kind, Node *condition, Node *body);
Node *new_for(Unit *unit, Span span, Node *start, Node *condition, Node *update, Node *body);
Node *new_count(Unit *unit, Span span, CountedLoop loop);

// Expressions

Node *new_integer(Unit *unit, Span span, uint64_t magnitude);
Node *new_real(Unit *unit, Span span, double value);
Node *new_boolean(Unit *unit, Span span, bool value);
Node *new_character(Unit *unit, Span span, char value);
// `bytes` must live in the unit's arena.
Node *new_string(Unit *unit, Span span, const char *bytes, uint32_t length);
Node *new_name(Unit *unit, Identifier name);
Node *new_index(Unit *unit, Span span, Node *array, Node *position);
Node *new_call(Unit *unit, Span span, Identifier name, NodeList arguments);
Node *new_unary(Unit *unit, Span span, Operator op, Node *operand);
Node *new_binary(Unit *unit, Span span, Node *left, Operator op, Span op_span, Node *right);
Node *new_let(Unit *unit, Span span, NodeList constants, Node *value);
Node *new_comprehension(Unit *unit, Span span, Identifier index, Node *element);
// CAST, TYPED_PLACE.
Node *new_cast(Unit *unit, Span span, NodeKind kind, TypeKind base, Node *operand);
Node *new_format(Unit *unit, Span span, uint64_t decimals, Node *operand);
Node *parenthesize(Span span, Node *inner);

// The checker's, which come typed

Node *new_held(Unit *unit, Span span, const Type *type);
// The value that a variable starts with.
Node *new_zero(Unit *unit, Span span, TypeKind kind);
