#include "views/writing/tree.h"

#include "views/writing/dot.h"

enum {
    MAX_INDENTED_DEPTH = 60, // deeper nodes show their depth as a number
    MAX_DRAWN_LABEL = 48,
};

typedef struct {
    uint32_t number;
    size_t margin_length; // before this node added to it
} OpenNode;

Tree tree_begin(Writer *writer, Output output, Source *source, const char *key) {
    Tree tree = {
        .output = output,
        .source = source,
        .writer = writer,
        .key = key,
        .table = table_open(writer, 0),
        .path = g_array_new(FALSE, FALSE, sizeof(OpenNode)),
        .margin = g_string_new(NULL),
    };
    if (output.format == FORMAT_DOT) {
        dot_begin(writer, source->path);
        write_text(writer, "  graph [ordering=out, nodesep=0.15, ranksep=0.3];\n"
                           "  edge [arrowhead=none];\n");
    }
    return tree;
}

void tree_end(Tree *tree) {
    if (tree->output.format == FORMAT_DOT) {
        dot_end(tree->writer);
    }
    table_close(&tree->table);
    g_array_unref(tree->path);
    g_string_free(tree->margin, TRUE);
}

static void open_as_text(Tree *tree, const ShownNode *node) {
    Table *table = &tree->table;
    Writer *cell = &table->cells;
    const guint depth = tree->path->len;
    table_position(table, tree->source, node->span.start);
    write_bytes(cell, tree->margin->str, tree->margin->len);
    if (depth > MAX_INDENTED_DEPTH) {
        write_format(cell, "[%u] ", depth);
    } else if (depth > 0) {
        write_text(cell, node->is_last ? "└─ " : "├─ ");
        g_string_append(tree->margin, node->is_last ? "   " : "│  ");
    }
    if (node->role) {
        write_text(cell, node->role_label);
        write_text(cell, ": ");
    }
    write_visible(cell, node->label, strlen(node->label));
    table_end_cell(table);
    if (node->type || node->remark) {
        table_text(table, node->type ? node->type : "");
        table_text(table, node->remark ? node->remark : "");
    }
    table_end_row(table);
}

static void open_as_json(Tree *tree, const ShownNode *node) {
    Json *json = tree->output.json;
    if (tree->has_just_opened) {
        json_open_array(json, "children");
    }
    json_open_object(json, tree->count == 0 ? tree->key : NULL);
    json_string(json, "kind", node->kind);
    json_string(json, "label", node->label);
    json_string(json, "role", node->role);
    json_string(json, "role_label", node->role_label);
    json_string(json, "type", node->type);
    if (node->style == STYLE_INSERTED) {
        json_boolean(json, "inserted", true);
    }
    json_span(json, tree->source, node->span);
}

static void open_as_dot(Tree *tree, const ShownNode *node) {
    static const char *const styles[] = {
        [STYLE_BRANCH] = "",
        [STYLE_LEAF] = ", style=filled, fillcolor=\"#fef3c7\"",
        [STYLE_INSERTED] = ", style=\"rounded,dashed\"",
        [STYLE_ERROR] = ", fillcolor=\"#fecaca\"",
    };
    Writer *writer = tree->writer;
    write_format(writer, "  n%u [label=\"", tree->count);
    dot_text(writer, node->label, MAX_DRAWN_LABEL);
    if (node->type) {
        write_text(writer, "\\n: ");
        dot_text(writer, node->type, MAX_DRAWN_LABEL);
    }
    write_format(writer, "\"%s];\n", styles[node->style]);
    if (tree->path->len == 0) {
        return;
    }
    const OpenNode parent = g_array_index(tree->path, OpenNode, tree->path->len - 1);
    write_format(writer, "  n%u -> n%u", parent.number, tree->count);
    if (node->role) {
        write_format(writer, " [label=\" %s\"]", node->role_label);
    }
    write_text(writer, ";\n");
}

void tree_open(Tree *tree, const ShownNode *node) {
    const OpenNode open = {tree->count, tree->margin->len};
    if (tree->output.format == FORMAT_JSON) {
        open_as_json(tree, node);
    } else if (tree->output.format == FORMAT_DOT) {
        open_as_dot(tree, node);
    } else {
        open_as_text(tree, node);
    }
    g_array_append_val(tree->path, open);
    tree->count++;
    tree->has_just_opened = true;
}

void tree_close(Tree *tree) {
    if (tree->output.format == FORMAT_JSON) {
        if (tree->has_just_opened) {
            json_open_array(tree->output.json, "children");
        }
        json_close_array(tree->output.json);
        json_close_object(tree->output.json);
    }
    const guint last = tree->path->len - 1;
    g_string_truncate(tree->margin, g_array_index(tree->path, OpenNode, last).margin_length);
    g_array_set_size(tree->path, last);
    tree->has_just_opened = false;
}
