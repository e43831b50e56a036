// Making values, and putting them in temporaries.
#include "codegen/builder/builder.h"

CExpr atom(const Builder *b, const Type *type, const char *text) {
    return (CExpr){
        .text = text,
        .type = type,
        .bounds = b->facts->limits,
        .precedence = PRECEDENCE_PRIMARY,
    };
}

CExpr integer_value(Builder *b, int64_t value) {
    return (CExpr){
        .text = integer_literal(&b->c->arena, value),
        .type = simple_type(TYPE_INTEGER),
        .bounds = between(value, value),
        .precedence = value < 0 ? PRECEDENCE_UNARY : PRECEDENCE_PRIMARY,
        .may_be_narrow = true,
    };
}

CExpr string_value(Builder *b, const char *bytes) {
    const char *literal = c_text(b->c, "RT_TEXT(%s)", string_literal(&b->c->arena, bytes));
    CExpr value = atom(b, simple_type(TYPE_STRING), literal);
    value.is_literal = true;
    return value;
}

CExpr derive(const Builder *b, const Type *type, Precedence precedence, const char *text,
             const CExpr *first, const CExpr *second) {
    second = second ? second : first;
    return (CExpr){
        .text = text,
        .type = type,
        .bounds = b->facts->limits,
        .reads = first->reads | second->reads,
        .precedence = precedence,
        .depth = (uint8_t)(MAX(first->depth, second->depth) + 1),
        .has_effect = first->has_effect || second->has_effect,
        .writes = first->writes || second->writes,
    };
}

void include(CExpr *whole, const CExpr *part) {
    whole->reads |= part->reads;
    whole->has_effect |= part->has_effect;
    whole->writes |= part->writes;
    whole->depth = MAX(whole->depth, (uint8_t)(part->depth + 1));
}

CExpr checked(Builder *b, const Type *type, const char *function, CExpr part, uint32_t offset) {
    const char *call = c_text(b->c, "%s(%s, %s)", function, part.text, c_position(b->c, offset));
    part.has_effect = true;
    return derive(b, type, PRECEDENCE_PRIMARY, call, &part, NULL);
}

CExpr checked_pair(Builder *b, const char *function, CExpr left, CExpr right, uint32_t offset) {
    const char *call =
        c_text(b->c, "%s(%s, %s, %s)", function, left.text, right.text, c_position(b->c, offset));
    left.has_effect = true;
    return derive(b, left.type, PRECEDENCE_PRIMARY, call, &left, &right);
}

const char *enclose(Builder *b, CExpr value, Precedence precedence) {
    return value.precedence < precedence ? c_text(b->c, "(%s)", value.text) : value.text;
}

CExpr to_temp(Builder *b, CExpr value) {
    CExpr temporary = atom(b, value.type, new_temporary(b->c));
    emit_line(b->c, "%s %s = %s;", c_type(b, value.type), temporary.text, value.text);
    temporary.is_temporary = true;
    temporary.bounds = value.bounds;
    temporary.lengths = value.lengths;
    temporary.is_literal = value.is_literal;
    temporary.reads = holds_memory(value.type) ? value.reads : 0;
    return temporary;
}

CExpr make_stable(Builder *b, CExpr value) {
    return value.depth > 0 || value.reads ? to_temp(b, value) : value;
}
