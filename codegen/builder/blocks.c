// Control structures. C compilers refuse very deep nesting, so past a certain depth a block is
// written flat, with labels and jumps instead of braces.
#include "codegen/builder/builder.h"

enum {
    DEEPEST_BRACES = 100
};

struct CBlock {
    CBlock *parent;
    uint32_t depth;
    Line *heading;
    Line *else_line;
    // The heading and the end of the latest `if` directly in this block.
    Line *inner_if;
    Line *inner_if_end;
    const char *start;     // of a loop
    const char *condition; // of a loop that tests it first
    uint32_t label;        // of a flat block
    uint32_t name_mark;
    uint32_t resource_mark;
    uint32_t assumption_mark;
    uint32_t fact_mark;
    Condition choice; // of an `if`
    bool is_unrolled; // of a `for`
    bool is_if;
    bool first_branch_ends; // control can reach the end of the `if`'s first branch
};

static void take_outcome(Builder *b, Condition condition, bool holds) {
    if (condition.test) {
        learn_outcome(b->facts, condition.test, holds != condition.is_negated);
    }
}

static bool is_flat(const CBlock *block) {
    return block->depth > DEEPEST_BRACES;
}

static CBlock *push_block(Builder *b) {
    b->c->branch_count++;
    CBlock *parent = b->block;
    CBlock *block = ARENA_NEW(&b->c->arena, CBlock);
    *block = (CBlock){
        .parent = parent,
        .depth = parent ? parent->depth + 1 : 0,
        .name_mark = identifiers_mark(b->c->identifiers),
        .resource_mark = resource_mark(b),
        .assumption_mark = b->assumptions->len,
        .fact_mark = b->facts->count,
    };
    if (is_flat(block)) {
        block->label = ++b->c->label_count;
    }
    return b->block = block;
}

static void leave_scope(Builder *b, const CBlock *block) {
    release_since(b, block->resource_mark);
    forget_facts_since(b->facts, block->fact_mark);
    while (b->assumptions->len > block->assumption_mark) {
        bool *flag = g_ptr_array_steal_index(b->assumptions, b->assumptions->len - 1);
        *flag = false;
    }
    if (!is_flat(block)) {
        identifiers_release(b->c->identifiers, block->name_mark);
    }
}

void begin_function(Builder *b, const Type *result_type) {
    open_function(b->c);
    b->result_type = result_type;
    b->exit_label = 0;
    b->has_return = b->is_unreachable = false;
    push_block(b);
}

void end_function(Builder *b, const char *heading, GString *out) {
    leave_scope(b, b->block);
    b->block = NULL;
    g_array_set_size(b->writes, 0);
    close_function(b->c, heading, out);
}

void begin_block(Builder *b) {
    CBlock *block = push_block(b);
    block->heading = add_line(b->c, is_flat(block) ? NULL : "{");
}

void begin_if(Builder *b, Condition condition) {
    CBlock *block = push_block(b);
    block->is_if = true;
    block->choice = condition;
    if (is_flat(block)) {
        emit_line(b->c, "if (%s) { goto else%u; }", opposite(b, condition).value.text,
                  block->label);
    } else {
        emit_line(b->c, "if (%s) {", condition.value.text);
    }
    block->heading = b->c->cursor;
    take_outcome(b, condition, true);
}

void begin_else(Builder *b) {
    CBlock *block = b->block;
    leave_scope(b, block);
    block->first_branch_ends = !b->is_unreachable;
    b->is_unreachable = false;
    block->else_line = add_line(
        b->c, is_flat(block) ? c_text(b->c, "goto end%u; else%u:;", block->label, block->label)
                             : "} else {");
    take_outcome(b, block->choice, false);
}

// An `else` that holds nothing but an `if` becomes an `else if`.
static bool join_else_if(Builder *b, const CBlock *block) {
    if (!block->else_line || block->else_line->next != block->inner_if ||
        block->inner_if_end != b->c->cursor) {
        return false;
    }
    block->inner_if->text = c_text(b->c, "} else %s", block->inner_if->text);
    block->else_line->text = NULL;
    return true;
}

void end_block(Builder *b) {
    const CBlock *block = b->block;
    leave_scope(b, block);
    b->block = block->parent;
    if (block->is_if && !block->else_line && b->is_unreachable) {
        take_outcome(b, block->choice, false);
    }
    if (block->is_if && (!block->else_line || block->first_branch_ends)) {
        b->is_unreachable = false;
    }
    if (is_flat(block)) {
        if (block->is_if) {
            emit_line(b->c, "%s%u:;", block->else_line ? "end" : "else", block->label);
        }
        return;
    }
    if (!join_else_if(b, block)) {
        add_line(b->c, "}");
    }
    if (block->is_if) {
        block->parent->inner_if = block->heading;
        block->parent->inner_if_end = b->c->cursor;
    }
}

bool remove_if(Builder *b, Line *since) {
    const CBlock *block = b->block;
    const Line *last = block->heading->next;
    if (block->else_line && last->next == block->else_line) {
        last = block->else_line->next;
    }
    if (last != b->c->cursor) {
        return false;
    }
    forget_facts_since(b->facts, block->fact_mark);
    b->block = block->parent;
    remove_after(b->c, since);
    return true;
}

void begin_loop(Builder *b, const Node *loop, const char *start) {
    if (loop) {
        note_loop(b->facts, loop);
    }
    CBlock *block = push_block(b);
    block->start = start;
    block->condition = "";
    if (is_flat(block) && *start) {
        emit_line(b->c, "%s;", start);
    }
    block->heading = add_line(b->c, is_flat(block) ? c_text(b->c, "loop%u:;", block->label) : NULL);
}

void leave_loop_unless(Builder *b, Condition condition) {
    CBlock *block = b->block;
    if (is_flat(block)) {
        emit_line(b->c, "if (%s) { goto end%u; }", opposite(b, condition).value.text, block->label);
    } else if (b->c->cursor == block->heading && !*block->condition) {
        block->condition = condition.value.text;
    } else {
        emit_line(b->c, "if (%s) { break; }", opposite(b, condition).value.text);
    }
    take_outcome(b, condition, true);
}

void end_loop(Builder *b, const char *update) {
    const CBlock *block = b->block;
    leave_scope(b, block);
    b->block = block->parent;
    b->is_unreachable = false;
    if (is_flat(block)) {
        emit_line(b->c, "%s; goto loop%u; end%u:;", update, block->label, block->label);
        return;
    }
    if (*block->start || *update) {
        block->heading->text =
            c_text(b->c, "%sfor (%s; %s; %s) {", block->is_unrolled ? "RT_UNROLLED " : "",
                   block->start, block->condition, update);
    } else {
        block->heading->text =
            *block->condition ? c_text(b->c, "while (%s) {", block->condition) : "for (;;) {";
    }
    add_line(b->c, "}");
}

void unroll_loop(Builder *b) {
    b->block->is_unrolled = true;
}

void give_names_to_loop(Builder *b, uint32_t name_mark) {
    b->block->name_mark = name_mark;
}

CExpr begin_index_loop(Builder *b, const Node *comprehension, CExpr length) {
    const Symbol *symbol =
        comprehension ? comprehension->comprehension.index->variable.symbol : NULL;
    const uint32_t name_mark = identifiers_mark(b->c->identifiers);
    CExpr index = atom(b, length.type, symbol ? bind_name(b, symbol) : new_temporary(b->c));
    index.bounds = index_bounds(b, length);
    begin_loop(b, comprehension, c_text(b->c, "%s %s = 0", c_type(b, index.type), index.text));
    give_names_to_loop(b, name_mark);
    leave_loop_unless(b, (Condition){.value = comparison(b, OP_LESS, index, length)});
    return index;
}

void end_index_loop(Builder *b, CExpr index) {
    end_loop(b, c_text(b->c, "%s++", index.text));
}
