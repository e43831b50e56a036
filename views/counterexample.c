#include "views/counterexample.h"

#include "views/writing/tree.h"

static bool is_plain_token(const ExampleNode *node) {
    return node && node->is_token && !node->element_name;
}

// The first sibling, from `node` on, that is not a plain token; or NULL.
static const ExampleNode *after_tokens(const ExampleNode *node) {
    while (is_plain_token(node)) {
        node = node->next_sibling;
    }
    return node;
}

// Names `node` and the chain of only children under it, and returns the last of them.
static const ExampleNode *append_chain(GString *label, const ExampleNode *node, bool is_root) {
    for (;; node = node->first_child, is_root = false) {
        const bool is_last = !after_tokens(node->first_child) || node->first_child->next_sibling;
        g_string_append(label, node->element_name && !is_root ? node->element_name : node->symbol);
        if (node->alternative_name && (is_root || is_last)) {
            g_string_append_printf(label, " {%s}", node->alternative_name);
        }
        if (is_last) {
            return node;
        }
        g_string_append(label, " → ");
    }
}

// To keep the drawing short, tokens in a row share a line, and so does a chain of only children.
// Returns the next sibling to draw.
static const ExampleNode *draw(Tree *tree, const ExampleNode *node, bool is_root) {
    g_autoptr(GString) label = g_string_new(NULL);
    const ExampleNode *next = is_plain_token(node) ? after_tokens(node) : node->next_sibling;
    const ExampleNode *child = NULL;
    const Span span = node->span;
    if (is_plain_token(node)) {
        for (const ExampleNode *token = node; token != next; token = token->next_sibling) {
            g_string_append_printf(label, "%s%s", token == node ? "" : " ", token->text);
        }
    } else {
        node = append_chain(label, node, is_root);
        if (after_tokens(node->first_child)) {
            child = node->first_child;
        } else {
            g_string_append_printf(label, " ⇒ %s", *node->text ? node->text : "ε");
        }
    }
    tree_open(tree,
              &(ShownNode){is_root ? span : node->span, .is_last = !next, .label = label->str});
    while (child) {
        child = draw(tree, child, false);
    }
    tree_close(tree);
    return next;
}

void write_example_tree(Writer *writer, Source *grammar, const ExampleNode *root) {
    g_auto(Tree) tree = tree_begin(writer, (Output){.format = FORMAT_TEXT}, grammar, NULL);
    draw(&tree, root, true);
}

static void json_node(Tree *tree, const ExampleReading *reading, const ExampleNode *node) {
    Json *json = tree->output.json;
    const char *kind = node->alternative ? "alternative" : node->is_token ? "token" : "production";
    tree_open(tree, &(ShownNode){node->span, .kind = kind, .label = node->symbol});
    json_string(json, "text", node->text);
    if (node->alternative) {
        json_number(json, "rule", node->alternative);
    }
    json_string(json, "name", node->alternative_name);
    if (node->parent) {
        json_number(json, "element", node->element);
    }
    if (node == reading->fork) {
        json_boolean(json, "fork", true);
    }
    for (const ExampleNode *child = node->first_child; child; child = child->next_sibling) {
        json_node(tree, reading, child);
    }
    tree_close(tree);
}

static void json_reading(Json *json, Source *grammar, const ExampleReading *reading) {
    json_open_object(json, NULL);
    json_string(json, "action", reading->reduces ? "reduce" : "shift");
    json_string(json, "before", reading->before);
    json_string(json, "after", reading->after);
    json_number(json, "rule", reading->choice->alternative);
    json_span(json, grammar, reading->choice->span);
    const Output output = {.format = FORMAT_JSON, .json = json};
    g_auto(Tree) tree = tree_begin(json->writer, output, grammar, "tree");
    json_node(&tree, reading, reading->tree);
    json_close_object(json);
}

void json_counterexample(Json *json, Source *grammar, const Counterexample *counterexample) {
    static const char *const kinds[] = {
        [COUNTEREXAMPLE_AMBIGUOUS] = "ambiguous",
        [COUNTEREXAMPLE_LOOKAHEAD] = "lookahead",
        [COUNTEREXAMPLE_MERGED] = "merged",
    };
    json_string(json, "example", counterexample->example);
    json_open_object(json, "conflict");
    json_string(json, "kind", kinds[counterexample->kind]);
    json_number(json, "state", counterexample->state);
    json_string(json, "token", counterexample->token);
    json_open_array(json, "readings");
    json_reading(json, grammar, &counterexample->readings[0]);
    json_reading(json, grammar, &counterexample->readings[1]);
    json_close_array(json);
    json_close_object(json);
}
