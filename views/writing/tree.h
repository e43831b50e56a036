// Writes a tree as text, JSON or DOT while a view walks it: open a node, open and close each of
// its children, close it.
#pragma once

#include "views/writing/output.h"
#include "views/writing/table.h"

typedef enum {
    STYLE_BRANCH,
    STYLE_LEAF,
    STYLE_INSERTED, // by the checker or by a repair: not in the source
    STYLE_ERROR,
} NodeStyle;

// The last four texts may be NULL.
typedef struct {
    Span span;
    NodeStyle style;
    bool is_last;     // among its siblings
    const char *kind; // for scripts
    const char *label;
    const char *role; // its part in its parent, for scripts
    const char *role_label;
    const char *type;
    const char *remark;
} ShownNode;

typedef struct {
    Output output;
    Source *source;
    Writer *writer;
    Table table;
    const char *key; // of the root, in JSON
    GArray *path;    // the nodes that are open
    GString *margin; // what the text form draws before their children
    uint32_t count;
    bool has_just_opened;
} Tree;

Tree tree_begin(Writer *writer, Output output, Source *source, const char *key);
void tree_end(Tree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tree, tree_end)

// In JSON, the view may go on to add members of its own to the node.
void tree_open(Tree *tree, const ShownNode *node);
void tree_close(Tree *tree);
