// --ast and --typed
#include "ast/children.h"
#include "views/node_label.h"
#include "views/views.h"
#include "views/writing/tree.h"

typedef struct {
    Tree *tree;
    Unit *unit;
    bool typed;
    GString *label;
    GString *remark;
} AstView;

static NodeStyle style_of(const Node *node) {
    if (node->kind == NODE_REFERENCE || node->kind == NODE_HELD ||
        (node->kind == NODE_CONVERT && node->span.start == node->operand->span.start)) {
        return STYLE_INSERTED;
    }
    return node->kind >= NODE_INTEGER && node->kind <= NODE_NAME ? STYLE_LEAF : STYLE_BRANCH;
}

// What a name or a call stands for. NULL before checking, and where it is not declared.
static const Symbol *bound_symbol(const Node *node) {
    const Symbol *symbol = NULL;
    if (node->kind == NODE_NAME) {
        symbol = node->reference.symbol;
    } else if (node->kind == NODE_CALL) {
        symbol = node->call.symbol;
    }
    return symbol && symbol->declaration ? symbol : NULL;
}

static const char *type_of(const AstView *view, const Node *node) {
    if (!view->typed || !node->type || node->type->kind == TYPE_VOID || node->kind == NODE_TYPE) {
        return NULL;
    }
    return type_name(view->unit->language, &view->unit->arena, node->type);
}

// "→ var 3:14".
static const char *binding_of(const AstView *view, const Node *node) {
    const Symbol *symbol = bound_symbol(node);
    if (!symbol) {
        return NULL;
    }
    const Position at = source_position(view->unit->source, symbol->declaration->anchor);
    g_string_printf(view->remark, "→ %s %u:%u",
                    view->unit->language->symbol_kind_names[symbol->kind], at.line, at.column);
    return view->remark->str;
}

static void add_json_members(const AstView *view, const Node *node) {
    Json *json = view->tree->output.json;
    const Language *language = view->unit->language;
    const Symbol *symbol = bound_symbol(node);
    json_string(json, "name", node_name(node));
    json_string(json, "operator", node_operator(language, node));
    if (node->kind == NODE_STRING) {
        json_bytes(json, "value", node->string.bytes, node->string.length);
    }
    if (symbol) {
        json_open_object(json, "binding");
        json_number(json, "id", symbol->id);
        json_string(json, "kind", language->symbol_kind_names[symbol->kind]);
        json_span(json, view->unit->source, node_name_span(symbol->declaration));
        json_close_object(json);
    }
}

static void open_node(const AstView *view, const Node *node, const char *role, bool is_last) {
    label_node(view->label, view->unit, view->tree->output.locale, node);
    const ShownNode shown = {
        .span = node->span,
        .style = style_of(node),
        .is_last = is_last,
        .kind = node_kind_name(node->kind),
        .label = view->label->str,
        .role = role,
        .role_label = role ? translate(view->tree->output.locale, role) : NULL,
        .type = type_of(view, node),
        .remark = view->tree->output.format == FORMAT_TEXT ? binding_of(view, node) : NULL,
    };
    tree_open(view->tree, &shown);
    if (view->tree->output.format == FORMAT_JSON) {
        add_json_members(view, node);
    }
}

static void walk(const AstView *view, const Node *node, const char *role, bool is_last) {
    open_node(view, node, role, is_last);
    Children children = node_children(node);
    while (children.count > 0 && !children.lists[children.count - 1]) {
        children.count--;
    }
    for (uint32_t i = 0; i < children.count; i++) {
        FOR_EACH_NODE (child, children.lists[i]) {
            walk(view, child, child_role(node, i), i + 1 == children.count && !child->next);
        }
    }
    tree_close(view->tree);
}

void show_ast(Output output, Unit *unit, bool typed) {
    g_auto(Writer) writer = writer_open(output.sink);
    g_auto(Tree) tree = tree_begin(&writer, output, unit->source, "tree");
    g_autoptr(GString) label = g_string_new(NULL);
    g_autoptr(GString) remark = g_string_new(NULL);
    walk(&(AstView){&tree, unit, typed, label, remark}, unit->program, NULL, true);
}
