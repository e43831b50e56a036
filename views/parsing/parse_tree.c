// --parse-tree
#include "views/parsing/derivation.h"
#include "views/parsing/notation.h"
#include "views/parsing/parsing.h"
#include "views/writing/tree.h"

// JSON and DOT show a list's recursion as it was reduced, up to this depth. Past it, and always in
// text, the items are siblings: JSON readers refuse deep nesting, and people tire of it sooner.
// In a user's grammar, `exp → exp plus term` looks just like a list and its nesting is the point,
// so text keeps that too.
enum {
    MAX_NESTED_LIST = 32
};

typedef struct {
    Tree *tree;
    const Syntax *syntax;
    const Automaton *automaton;
    GString *label;
} ParseTreeView;

static void open_token(const ParseTreeView *view, const ParseNode *node, ShownNode shown) {
    const char *lexeme = view->tree->source->text + node->span.start;
    const uint32_t length = span_length(node->span);
    const TokenClass *class = &view->syntax->token_classes[node->symbol];
    if (length > 0 && !class->is_shown_as_its_text) {
        g_string_append_c(view->label, ' ');
        g_string_append_len(view->label, lexeme, (gssize)length);
    }
    shown.kind = class->name;
    shown.label = view->label->str;
    shown.style = length > 0 ? STYLE_LEAF : STYLE_INSERTED;
    shown.remark = length > 0 ? NULL : translate(view->tree->output.locale, "(not in the source)");
    tree_open(view->tree, &shown);
    if (view->tree->output.format == FORMAT_JSON && length > 0) {
        json_bytes(view->tree->output.json, "text", lexeme, length);
        json_grammar_line(view->tree->output.json, view->syntax, class->span);
    }
}

// A character that starts no token is not in --tokens, so it has no "text" here either.
static void open_stray(const ParseTreeView *view, const ParseNode *node, ShownNode shown) {
    g_string_truncate(view->label, 0);
    g_string_append_len(view->label, view->tree->source->text + node->span.start,
                        (gssize)span_length(node->span));
    shown.kind = "error";
    shown.label = view->label->str;
    shown.style = STYLE_ERROR;
    tree_open(view->tree, &shown);
}

static void open_rule(const ParseTreeView *view, ParseNode *node, ShownNode shown) {
    const Format format = view->tree->output.format;
    const bool shows_nesting = format != FORMAT_TEXT || view->syntax->grammar;
    const bool is_flat = node->list_depth > (shows_nesting ? MAX_NESTED_LIST : 0);
    if (is_flat) {
        flatten_list(node);
    }
    const char *name = view->automaton->alternatives[node->alternative].name;
    if (name) {
        g_string_append_printf(view->label, " {%s}", name);
    }
    if (node->symbol == SYMBOL_ERROR_TOKEN) {
        shown.style = STYLE_ERROR;
    } else if (!node->children.first) {
        g_string_append(view->label, " → ε");
    }
    shown.label = view->label->str;
    tree_open(view->tree, &shown);
    if (format == FORMAT_JSON && node->alternative != 0) {
        json_number(view->tree->output.json, "rule", node->alternative);
        json_grammar_line(view->tree->output.json, view->syntax,
                          view->automaton->alternatives[node->alternative].span);
    }
    if (format == FORMAT_JSON && is_flat) {
        json_number(view->tree->output.json, "reductions", node->list_depth + 1);
    }
}

static void open_node(const ParseTreeView *view, ParseNode *node) {
    const char *name = view->automaton->symbols[node->symbol].name;
    const ShownNode shown = {.span = node->span, .kind = name, .is_last = !node->next};
    g_string_assign(view->label, name);
    if (node->symbol == SYMBOL_INVALID_TOKEN) {
        open_stray(view, node, shown);
    } else if (node->symbol < view->automaton->terminal_count &&
               node->symbol != SYMBOL_ERROR_TOKEN) {
        open_token(view, node, shown);
    } else {
        open_rule(view, node, shown);
    }
}

// Nothing limits a parse tree's height, so the walk keeps its own stack.
static void walk(const ParseTreeView *view, ParseNode *node) {
    g_autoptr(GPtrArray) ancestors = g_ptr_array_new();
    while (node || ancestors->len > 0) {
        if (node) {
            open_node(view, node);
            g_ptr_array_add(ancestors, node);
            node = node->children.first;
        } else {
            const ParseNode *done = g_ptr_array_steal_index(ancestors, ancestors->len - 1);
            tree_close(view->tree);
            node = done->next;
        }
    }
}

void show_parse_tree(Output output, const Syntax *syntax, Source *source, const GArray *steps,
                     const char *key) {
    g_auto(Writer) writer = writer_open(output.sink);
    g_auto(Tree) tree = tree_begin(&writer, output, source, key);
    g_autoptr(GString) label = g_string_new(NULL);
    const ParseTreeView view = {&tree, syntax, syntax->automaton, label};
    Arena arena = {0};
    walk(&view, build_derivation(&arena, view.automaton, steps));
    arena_clear(&arena);
}
