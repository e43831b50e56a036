// Keeping the order in which values are evaluated.
#include "codegen/builder/builder.h"

void note_writes(Builder *b, VarSet variables) {
    if (variables) {
        g_array_append_val(b->writes, variables);
    }
}

Operand operand(const Builder *b, CExpr value, const Node *node) {
    return (Operand){value, b->c->cursor, b->writes->len, node->span.start};
}

// Goes back to where the operand was built, and evaluates or copies it there.
static void evaluate_earlier(Builder *b, Operand *waiting, bool is_overwritten) {
    Line *end = go_back_to(b->c, waiting->line);
    waiting->value = is_overwritten && holds_memory(waiting->value.type)
                         ? snapshot(b, waiting->value, waiting->offset)
                         : to_temp(b, waiting->value);
    resume_at(b->c, end);
}

void sequence(Builder *b, Operand *operands, uint32_t count) {
    uint32_t write_count = b->writes->len;
    VarSet later_writes = 0;
    VarSet later_reads = 0;
    bool later_effect = false;
    for (uint32_t i = count; i-- > 0;) {
        Operand *waiting = &operands[i];
        const CExpr value = waiting->value;
        while (write_count > waiting->write_count) {
            later_writes |= g_array_index(b->writes, VarSet, --write_count);
        }
        const bool is_overwritten = value.reads & later_writes;
        const bool is_out_of_order = value.has_effect && (later_effect || waiting->line->next);
        if (is_overwritten || is_out_of_order || (value.writes && later_reads)) {
            evaluate_earlier(b, waiting, is_overwritten);
        }
        later_effect |= value.has_effect;
        later_reads |= value.reads;
    }
}
