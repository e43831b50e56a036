// C under construction. A function is a linked list of lines, so that a line can be inserted
// anywhere. They are indented at the end. Nothing in this folder knows of the tree.
#pragma once

#include "codegen/text/identifiers.h"
#include "codegen/text/literals.h"
#include "support/source.h"

typedef struct Line {
    struct Line *next;
    const char *text;     // NULL for a line that has been removed
    uint32_t source_line; // 0 where there is none to mark
} Line;

typedef struct {
    Source *source;
    const Names *source_names;
    bool has_line_marks;
    Identifiers *identifiers;
    uint32_t source_line; // for #line, or 0

    // The rest is about the function being written.
    Arena arena;
    Line *heading;
    Line *cursor; // new lines go after it
    uint32_t temporary_count;
    uint32_t label_count;
    uint32_t variable_count; // including the lengths of arrays
    uint32_t branch_count;   // blocks and checks
} CText;

// The formats take %s and %u only. A text lasts until its function is closed.
const char *c_text(CText *c, const char *format, ...) G_GNUC_PRINTF(2, 3);
// The items, which end in NULL, with commas between them.
const char *c_list(CText *c, const char **items);
Line *add_line(CText *c, const char *content);
#define emit_line(c, ...) add_line(c, c_text(c, __VA_ARGS__))

void open_function(CText *c);
// Appends the whole function to `out`.
void close_function(CText *c, const char *heading, GString *out);

// Returns t1, t2 and so on, skipping the names that the source uses.
const char *new_temporary(CText *c);
// The latest temporary is no longer in the text, so its number can be used again.
void forget_temporary(CText *c);

// The lines that follow belong to the source line of `offset`.
void mark_source(CText *c, uint32_t offset);
// A runtime error's position, as an argument.
const char *c_position(CText *c, uint32_t offset);

void remove_after(CText *c, Line *mark);
// If just one statement follows `mark`, removes it and returns it with no ';'. Otherwise "".
const char *remove_statement(CText *c, Line *mark);
// Makes new lines go after an earlier one. To undo that, pass the result to `resume_at`.
Line *go_back_to(CText *c, Line *earlier);
void resume_at(CText *c, Line *end);
