// Building values, and keeping the order in which they are evaluated.
#include "codegen/emitter.h"
#include "codegen/literals.h"

#include <string.h>

Value atom(const Emitter *e, const Type *type, const char *text) {
    return (Value){
        .text = text,
        .type = type,
        .bounds = integer_limits(e),
        .precedence = PRECEDENCE_PRIMARY,
    };
}

Value integer_value(Emitter *e, int64_t value) {
    return (Value){
        .text = integer_literal(&e->arena, value),
        .type = simple_type(TYPE_INTEGER),
        .bounds = between(value, value),
        .precedence = value < 0 ? PRECEDENCE_UNARY : PRECEDENCE_PRIMARY,
        .may_be_narrow = true,
    };
}

Value derive(const Emitter *e, const Type *type, Precedence precedence, const char *text,
             const Value *first, const Value *second) {
    second = second ? second : first;
    return (Value){
        .text = text,
        .type = type,
        .bounds = integer_limits(e),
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

Value checked(Emitter *e, const Type *type, const char *function, Value part, uint32_t offset) {
    const char *call = c_text(e, "%s(%s, %s)", function, part.text, c_position(e, offset));
    part.acts = true;
    return derive(e, type, PRECEDENCE_PRIMARY, call, &part, NULL);
}

Value checked_pair(Emitter *e, const char *function, Value left, Value right, uint32_t offset) {
    const char *call =
        c_text(e, "%s(%s, %s, %s)", function, left.text, right.text, c_position(e, offset));
    left.acts = true;
    return derive(e, left.type, PRECEDENCE_PRIMARY, call, &left, &right);
}

const char *enclose(Emitter *e, Value value, Precedence precedence) {
    return value.precedence < precedence ? c_text(e, "(%s)", value.text) : value.text;
}

const char *new_temporary(Emitter *e) {
    e->function.variable_count++;
    const char *name = NULL;
    do {
        name = c_text(e, "t%u", ++e->function.temporary_count);
    } while (names_find(e->unit->names, name, strlen(name)));
    return name;
}

Value spill(Emitter *e, Value value) {
    Value temporary = atom(e, value.type, new_temporary(e));
    define_variable(e, c_type(e, value.type), temporary.text, value.text);
    temporary.is_temporary = true;
    temporary.bounds = value.bounds;
    temporary.lengths = value.lengths;
    temporary.is_literal = value.is_literal;
    temporary.reads = holds_memory(value.type) ? value.reads : 0;
    return temporary;
}

Value settle(Emitter *e, Value value) {
    return value.depth > 0 || value.reads ? spill(e, value) : value;
}

void note_writes(Emitter *e, Places places) {
    if (places) {
        g_array_append_val(e->writes, places);
    }
}

Operand operand(const Emitter *e, Value value, const Node *node) {
    return (Operand){value, e->function.cursor, e->writes->len, node->span.start};
}

// Goes back to where the operand was left, and evaluates or copies it there.
static void evaluate_in_time(Emitter *e, Operand *waiting, bool is_overwritten) {
    Line *end = go_back_to(e, waiting->line);
    waiting->value = is_overwritten && holds_memory(waiting->value.type)
                         ? snapshot(e, waiting->value, waiting->offset)
                         : spill(e, waiting->value);
    resume_at(e, end);
}

void sequence(Emitter *e, Operand *operands, uint32_t count) {
    uint32_t write_count = e->writes->len;
    Places later_writes = 0;
    Places later_reads = 0;
    bool later_acts = false;
    for (uint32_t i = count; i-- > 0;) {
        Operand *waiting = &operands[i];
        const Value value = waiting->value;
        while (write_count > waiting->write_count) {
            later_writes |= g_array_index(e->writes, Places, --write_count);
        }
        const bool is_overwritten = value.reads & later_writes;
        const bool is_overtaken = value.acts && (later_acts || waiting->line->next);
        if (is_overwritten || is_overtaken || (value.writes && later_reads)) {
            evaluate_in_time(e, waiting, is_overwritten);
        }
        later_acts |= value.acts;
        later_reads |= value.reads;
    }
}

Value emit_after(Emitter *e, Value *first, Node *second) {
    Operand pair[2];
    pair[0] = operand(e, *first, second);
    pair[1] = operand(e, emit_value(e, second), second);
    sequence(e, pair, 2);
    *first = pair[0].value;
    return pair[1].value;
}
