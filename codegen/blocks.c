// Control structures. C compilers give up on deep nesting, so past a certain depth a
// block is written flat, with labels and jumps for braces.
#include "codegen/emitter.h"

enum {
    DEEPEST_BRACES = 100,
    MOST_OPTIMIZED_BRANCHES = 2500, // in a function; the time that gcc takes grows as their square
};

struct Block {
    Block *parent;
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
    const Fact *fact_mark;
    Condition choice; // of an `if`
    bool is_unrolled; // of a `for`
    bool is_if;
    bool first_branch_ends; // so that what follows the `if` can be reached
};

void assume(Emitter *e, bool *flag) {
    *flag = true;
    g_ptr_array_add(e->assumptions, flag);
}

static bool is_flat(const Block *block) {
    return block->depth > DEEPEST_BRACES;
}

static Block *push_block(Emitter *e) {
    e->function.branch_count++;
    Block *parent = e->function.block;
    Block *block = ARENA_NEW(&e->arena, Block);
    *block = (Block){
        .parent = parent,
        .depth = parent ? parent->depth + 1 : 0,
        .name_mark = identifiers_mark(e->identifiers),
        .resource_mark = resource_mark(e),
        .assumption_mark = e->assumptions->len,
        .fact_mark = e->facts,
    };
    if (is_flat(block)) {
        block->label = ++e->function.label_count;
    }
    return e->function.block = block;
}

static void leave_scope(Emitter *e, const Block *block) {
    release_since(e, block->resource_mark);
    forget_facts_since(e, block->fact_mark);
    while (e->assumptions->len > block->assumption_mark) {
        bool *flag = g_ptr_array_steal_index(e->assumptions, e->assumptions->len - 1);
        *flag = false;
    }
    if (!is_flat(block)) {
        identifiers_release(e->identifiers, block->name_mark);
    }
}

void begin_function(Emitter *e, const Routine *routine) {
    e->function = (Function){
        .routine = routine,
        .cursor = ARENA_NEW(&e->arena, Line),
    };
    e->function.heading = add_line(e, NULL);
    push_block(e);
}

void end_function(Emitter *e, const char *heading, GString *out) {
    Line *first = e->function.heading;
    leave_scope(e, e->function.block);
    const bool is_huge = e->function.branch_count > MOST_OPTIMIZED_BRANCHES;
    first->text = c_text(e, "%s%s {", is_huge ? "RT_HUGE " : "", heading);
    add_line(e, "}");
    find_unread(e->unread, first);
    g_string_append_c(out, '\n');
    render_lines(first, out);
    g_array_set_size(e->writes, 0);
    arena_rewind(&e->arena);
}

void begin_block(Emitter *e) {
    Block *block = push_block(e);
    block->heading = add_line(e, is_flat(block) ? NULL : "{");
}

void begin_if(Emitter *e, Condition condition) {
    Block *block = push_block(e);
    block->is_if = true;
    block->choice = condition;
    if (is_flat(block)) {
        emit_line(e, "if (%s) { goto else%u; }", opposite(e, condition).value.text, block->label);
    } else {
        emit_line(e, "if (%s) {", condition.value.text);
    }
    block->heading = e->function.cursor;
    learn_outcome(e, condition, true);
}

void begin_else(Emitter *e) {
    Block *block = e->function.block;
    leave_scope(e, block);
    block->first_branch_ends = !e->function.is_unreachable;
    e->function.is_unreachable = false;
    block->else_line =
        add_line(e, is_flat(block) ? c_text(e, "goto end%u; else%u:;", block->label, block->label)
                                   : "} else {");
    learn_outcome(e, block->choice, false);
}

// An `else` that holds nothing but an `if` becomes an `else if`.
static bool join_else_if(Emitter *e, const Block *block) {
    if (!block->else_line || block->else_line->next != block->inner_if ||
        block->inner_if_end != e->function.cursor) {
        return false;
    }
    block->inner_if->text = c_text(e, "} else %s", block->inner_if->text);
    block->else_line->text = NULL;
    return true;
}

void end_block(Emitter *e) {
    const Block *block = e->function.block;
    leave_scope(e, block);
    e->function.block = block->parent;
    if (block->is_if && !block->else_line && e->function.is_unreachable) {
        learn_outcome(e, block->choice, false);
    }
    if (block->is_if && (!block->else_line || block->first_branch_ends)) {
        e->function.is_unreachable = false;
    }
    if (is_flat(block)) {
        if (block->is_if) {
            emit_line(e, "%s%u:;", block->else_line ? "end" : "else", block->label);
        }
        return;
    }
    if (!join_else_if(e, block)) {
        add_line(e, "}");
    }
    if (block->is_if) {
        block->parent->inner_if = block->heading;
        block->parent->inner_if_end = e->function.cursor;
    }
}

bool withdraw_if(Emitter *e, Line *since) {
    const Block *block = e->function.block;
    const Line *last = block->heading->next;
    if (block->else_line && last->next == block->else_line) {
        last = block->else_line->next;
    }
    if (last != e->function.cursor) {
        return false;
    }
    forget_facts_since(e, block->fact_mark);
    e->function.block = block->parent;
    withdraw_after(e, since);
    return true;
}

void begin_loop(Emitter *e, const char *start) {
    Block *block = push_block(e);
    block->start = start;
    block->condition = "";
    if (is_flat(block) && *start) {
        emit_line(e, "%s;", start);
    }
    block->heading = add_line(e, is_flat(block) ? c_text(e, "loop%u:;", block->label) : NULL);
}

void leave_loop_unless(Emitter *e, Condition condition) {
    Block *block = e->function.block;
    if (is_flat(block)) {
        emit_line(e, "if (%s) { goto end%u; }", opposite(e, condition).value.text, block->label);
    } else if (e->function.cursor == block->heading && !*block->condition) {
        block->condition = condition.value.text;
    } else {
        emit_line(e, "if (%s) { break; }", opposite(e, condition).value.text);
    }
    learn_outcome(e, condition, true);
}

void end_loop(Emitter *e, const char *update) {
    const Block *block = e->function.block;
    leave_scope(e, block);
    e->function.block = block->parent;
    e->function.is_unreachable = false;
    if (is_flat(block)) {
        emit_line(e, "%s; goto loop%u; end%u:;", update, block->label, block->label);
        return;
    }
    if (*block->start || *update) {
        block->heading->text =
            c_text(e, "%sfor (%s; %s; %s) {", block->is_unrolled ? "RT_UNROLLED " : "",
                   block->start, block->condition, update);
    } else {
        block->heading->text =
            *block->condition ? c_text(e, "while (%s) {", block->condition) : "for (;;) {";
    }
    add_line(e, "}");
}

void unroll_loop(Emitter *e) {
    e->function.block->is_unrolled = true;
}

void adopt_names(Emitter *e, uint32_t name_mark) {
    e->function.block->name_mark = name_mark;
}

Value begin_index_loop(Emitter *e, const Symbol *symbol, Value length) {
    const uint32_t name_mark = identifiers_mark(e->identifiers);
    Value index = atom(e, length.type, symbol ? bind_name(e, symbol) : new_temporary(e));
    index.bounds = index_bounds(e, length);
    begin_loop(e, c_text(e, "%s %s = 0", c_type(e, index.type), index.text));
    adopt_names(e, name_mark);
    leave_loop_unless(e, (Condition){.value = plain_operation(e, OP_LESS, index, length)});
    return index;
}

void end_index_loop(Emitter *e, Value index) {
    end_loop(e, c_text(e, "%s++", index.text));
}
