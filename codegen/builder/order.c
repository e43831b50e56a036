// Keeping the order in which values are evaluated.
#include "codegen/builder/builder.h"

void note_writes(Builder *b, Places places) {
    if (places) {
        g_array_append_val(b->writes, places);
    }
}

Operand operand(const Builder *b, Value value, const Node *node) {
    return (Operand){value, b->c->cursor, b->writes->len, node->span.start};
}

// Goes back to where the operand was left, and evaluates or copies it there.
static void evaluate_in_time(Builder *b, Operand *waiting, bool is_overwritten) {
    Line *end = go_back_to(b->c, waiting->line);
    waiting->value = is_overwritten && holds_memory(waiting->value.type)
                         ? snapshot(b, waiting->value, waiting->offset)
                         : spill(b, waiting->value);
    resume_at(b->c, end);
}

void sequence(Builder *b, Operand *operands, uint32_t count) {
    uint32_t write_count = b->writes->len;
    Places later_writes = 0;
    Places later_reads = 0;
    bool later_acts = false;
    for (uint32_t i = count; i-- > 0;) {
        Operand *waiting = &operands[i];
        const Value value = waiting->value;
        while (write_count > waiting->write_count) {
            later_writes |= g_array_index(b->writes, Places, --write_count);
        }
        const bool is_overwritten = value.reads & later_writes;
        const bool is_overtaken = value.acts && (later_acts || waiting->line->next);
        if (is_overwritten || is_overtaken || (value.writes && later_reads)) {
            evaluate_in_time(b, waiting, is_overwritten);
        }
        later_acts |= value.acts;
        later_reads |= value.reads;
    }
}
