#include "ast/declarators.h"

#include <string.h>

Node *new_open_size(Unit *unit, Span span) {
    return new_leaf(unit, span, NODE_OPEN_SIZE);
}

Node *new_sized_type(Unit *unit, Span span, TypeKind base, Node *size) {
    Node *type = new_type(unit, span, base);
    return size ? add_size(unit, span, type, size) : type;
}

Node *new_parameter(Unit *unit, Span span, TypeKind base, Identifier name, Node *size) {
    Node *type = new_sized_type(unit, span, base, size);
    return new_variable(unit, span, NODE_PARAMETER, type, name, NULL);
}

Node *new_counter(Unit *unit, Span type_span, TypeKind base, Identifier name) {
    Node *type = new_type(unit, type_span, base);
    return new_variable(unit, span_join(type_span, name.span), NODE_VARIABLE, type, name, NULL);
}

Node *new_declarator(Unit *unit, Span span, Identifier name, Node *size, Node *initializer) {
    Node *type = new_sized_type(unit, size ? size->span : name.span, TYPE_ERROR, size);
    return new_variable(unit, span, NODE_VARIABLE, type, name, initializer);
}

NodeList declare_all(NodeKind kind, TypeKind base, NodeList declarators) {
    FOR_EACH_NODE (declarator, declarators.first) {
        declarator->kind = kind;
        declarator->variable.written_type->written_type.base = base;
    }
    return declarators;
}

// The size for an array that is declared like `model`. An expression must be evaluated only once,
// so in its place stands the length of `model`.
static Node *same_size(Unit *unit, Span span, const Node *model) {
    const Node *size = model->variable.written_type->written_type.sizes;
    if (!size) {
        return NULL;
    }
    if (size->kind == NODE_OPEN_SIZE) {
        return new_open_size(unit, span);
    }
    return new_wrapper(unit, span, NODE_LENGTH,
                       new_name(unit, (Identifier){model->variable.name, span}));
}

NodeList declare_alike(Unit *unit, Span span, NodeList variables, Identifier name,
                       Node *initializer) {
    const Node *model = variables.last;
    const TypeKind base = model->variable.written_type->written_type.base;
    Node *type =
        new_sized_type(unit, name.span, base, same_size(unit, span_at(name.span.end), model));
    return list_append(variables, new_variable(unit, span, NODE_VARIABLE, type, name, initializer));
}

Identifier keyword_as_name(Unit *unit, Span span, const char *spelling) {
    return (Identifier){names_intern(unit->names, spelling, strlen(spelling)), span};
}
