// --ast, through a grammar
#include "views/parsing/notation.h"
#include "views/sable/sable_views.h"
#include "views/writing/tree.h"

static void open_node(Tree *tree, const Syntax *syntax, const TreeNode *node, GString *label) {
    const char *text = tree->source->text + node->span.start;
    const char *role = node->parent ? element_name(node->element).text : NULL;
    g_string_assign(label, tree_class_name(node));
    if (node->token) {
        g_string_append_c(label, ' ');
        g_string_append_len(label, text, (gssize)span_length(node->span));
    }
    const ShownNode shown = {
        .span = node->span,
        .style = node->token ? STYLE_LEAF : STYLE_BRANCH,
        .is_last = !node->next_sibling,
        .kind = node->token ? node->token->name.text : node->alternative->production->name.text,
        .label = label->str,
        .role = role,
        .role_label = role,
    };
    tree_open(tree, &shown);
    if (tree->output.format == FORMAT_JSON) {
        json_string(tree->output.json, "node_class", tree_class_name(node));
        json_grammar_line(tree->output.json, syntax, node->definition);
        if (node->token) {
            json_bytes(tree->output.json, "text", text, span_length(node->span));
        }
    }
}

// Closes `node`, and each ancestor that it ends. Returns the node to open next, or NULL.
static const TreeNode *close_nodes(Tree *tree, const TreeNode *node) {
    tree_close(tree);
    for (; node->parent && !node->next_sibling; node = node->parent) {
        tree_close(tree);
    }
    return node->parent ? node->next_sibling : NULL;
}

void show_sable_tree(Output output, const Sable *sable, Source *source, const GArray *steps) {
    g_auto(Writer) writer = writer_open(output.sink);
    g_auto(Tree) tree = tree_begin(&writer, output, source, "tree");
    g_autoptr(GString) label = g_string_new(NULL);
    Arena arena = {0};
    for (const TreeNode *node = tree_build(&arena, sable->parser, steps); node;) {
        open_node(&tree, &sable->syntax, node, label);
        node = node->first_child ? node->first_child : close_nodes(&tree, node);
    }
    arena_clear(&arena);
}
