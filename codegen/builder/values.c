// Making values, and putting them in temporaries.
#include "codegen/builder/builder.h"

Value atom(const Builder *b, const Type *type, const char *text) {
    return (Value){
        .text = text,
        .type = type,
        .bounds = b->facts->limits,
        .precedence = PRECEDENCE_PRIMARY,
    };
}

Value integer_value(Builder *b, int64_t value) {
    return (Value){
        .text = integer_literal(&b->c->arena, value),
        .type = simple_type(TYPE_INTEGER),
        .bounds = between(value, value),
        .precedence = value < 0 ? PRECEDENCE_UNARY : PRECEDENCE_PRIMARY,
        .may_be_narrow = true,
    };
}

Value string_value(Builder *b, const char *bytes) {
    const char *literal = c_text(b->c, "RT_TEXT(%s)", string_literal(&b->c->arena, bytes));
    Value value = atom(b, simple_type(TYPE_STRING), literal);
    value.is_literal = true;
    return value;
}

Value derive(const Builder *b, const Type *type, Precedence precedence, const char *text,
             const Value *first, const Value *second) {
    second = second ? second : first;
    return (Value){
        .text = text,
        .type = type,
        .bounds = b->facts->limits,
        .reads = first->reads | second->reads,
        .precedence = precedence,
        .depth = (uint8_t)(MAX(first->depth, second->depth) + 1),
        .acts = first->acts || second->acts,
        .writes = first->writes || second->writes,
    };
}

void include(Value *whole, const Value *part) {
    whole->reads |= part->reads;
    whole->acts |= part->acts;
    whole->writes |= part->writes;
    whole->depth = MAX(whole->depth, (uint8_t)(part->depth + 1));
}

Value checked(Builder *b, const Type *type, const char *function, Value part, uint32_t offset) {
    const char *call = c_text(b->c, "%s(%s, %s)", function, part.text, c_position(b->c, offset));
    part.acts = true;
    return derive(b, type, PRECEDENCE_PRIMARY, call, &part, NULL);
}

Value checked_pair(Builder *b, const char *function, Value left, Value right, uint32_t offset) {
    const char *call =
        c_text(b->c, "%s(%s, %s, %s)", function, left.text, right.text, c_position(b->c, offset));
    left.acts = true;
    return derive(b, left.type, PRECEDENCE_PRIMARY, call, &left, &right);
}

const char *enclose(Builder *b, Value value, Precedence precedence) {
    return value.precedence < precedence ? c_text(b->c, "(%s)", value.text) : value.text;
}

Value spill(Builder *b, Value value) {
    Value temporary = atom(b, value.type, new_temporary(b->c));
    emit_line(b->c, "%s %s = %s;", c_type(b, value.type), temporary.text, value.text);
    temporary.is_temporary = true;
    temporary.bounds = value.bounds;
    temporary.lengths = value.lengths;
    temporary.is_literal = value.is_literal;
    temporary.reads = holds_memory(value.type) ? value.reads : 0;
    return temporary;
}

Value settle(Builder *b, Value value) {
    return value.depth > 0 || value.reads ? spill(b, value) : value;
}
