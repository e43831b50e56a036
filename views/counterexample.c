#include "views/counterexample.h"

#include "views/writing/tree.h"

static void append_name(GString *label, const ExampleNode *node) {
    g_string_append(label, node->element_name ? node->element_name : node->symbol);
    if (node->alternative_name) {
        g_string_append_printf(label, " {%s}", node->alternative_name);
    }
}

static bool is_plain_token(const ExampleNode *node) {
    return node && node->is_token && !node->element_name;
}

// To keep the drawing short, tokens in a row share a line, and so does a chain of only children.
// Returns the next sibling to draw.
static const ExampleNode *draw(Tree *tree, const ExampleNode *node) {
    g_autoptr(GString) label = g_string_new(NULL);
    const Span span = node->span;
    const ExampleNode *next = node->next_sibling;
    if (is_plain_token(node)) {
        g_string_append(label, node->text);
        for (; is_plain_token(next); next = next->next_sibling) {
            g_string_append_printf(label, " %s", next->text);
        }
    } else {
        append_name(label, node);
        while (node->first_child && !node->first_child->next_sibling &&
               !is_plain_token(node->first_child)) {
            node = node->first_child;
            append_name(g_string_append(label, " → "), node);
        }
        if (!node->first_child) {
            g_string_append_printf(label, ": %s", *node->text ? node->text : "ε");
        }
    }
    tree_open(tree, &(ShownNode){span, .is_last = !next, .label = label->str});
    for (const ExampleNode *child = node->first_child; child;) {
        child = draw(tree, child);
    }
    tree_close(tree);
    return next;
}

void write_example_tree(Writer *writer, Source *grammar, const ExampleNode *root) {
    g_auto(Tree) tree = tree_begin(writer, (Output){.format = FORMAT_TEXT}, grammar, NULL);
    ExampleNode alone = *root;
    alone.element_name = NULL;
    draw(&tree, &alone);
}

static void json_node(Tree *tree, const ExampleReading *reading, const ExampleNode *node) {
    Json *json = tree->output.json;
    const char *kind = node->alternative ? "alternative" : node->is_token ? "token" : "production";
    tree_open(tree, &(ShownNode){node->span, .kind = kind, .label = node->symbol});
    json_string(json, "text", node->text);
    if (node->alternative) {
        json_number(json, "alternative", node->alternative);
    }
    if (node->alternative_name) {
        json_string(json, "name", node->alternative_name);
    }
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
    json_number(json, "alternative", reading->choice->alternative);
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
