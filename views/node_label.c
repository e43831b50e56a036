#include "views/node_label.h"

#include "ast/children.h"

#include <float.h>
#include <string.h>

// For nodes with no keyword, operator or name to go by, such as the size of `b` in `int[n] a, b`.
static const char *const captions[NODE_ERROR + 1] = {
    [NODE_PROGRAM] = N_("program"),      [NODE_OPEN_SIZE] = "[]",
    [NODE_BLOCK] = N_("block"),          [NODE_TYPED_PLACE] = N_("typed target"),
    [NODE_INDEX] = N_("element"),        [NODE_CALL] = N_("call"),
    [NODE_LET] = N_("expression block"), [NODE_COMPREHENSION] = N_("comprehension"),
    [NODE_ARRAY] = N_("array"),          [NODE_CAST] = N_("cast"),
    [NODE_FORMAT] = N_("decimals"),      [NODE_LENGTH] = N_("length"),
    [NODE_CONVERT] = N_("conversion"),   [NODE_REFERENCE] = N_("reference"),
    [NODE_HELD] = N_("held value"),      [NODE_ERROR] = N_("error"),
};

static const char *const roles[NODE_ERROR + 1][MAX_CHILD_LISTS] = {
    [NODE_ROUTINE] = {N_("result"), NULL, N_("body")},
    [NODE_PARAMETER] = {N_("type")},
    [NODE_VARIABLE] = {N_("type"), N_("value")},
    [NODE_CONSTANT] = {N_("type"), N_("value")},
    [NODE_TYPE] = {N_("size")},
    [NODE_ASSIGN] = {N_("target"), N_("value")},
    [NODE_IF] = {N_("condition"), N_("then"), N_("else")},
    [NODE_CONDITIONAL] = {N_("condition"), N_("then"), N_("else")},
    [NODE_SWITCH] = {N_("value")},
    [NODE_CASE] = {N_("condition"), N_("body")},
    [NODE_WHILE] = {N_("condition"), N_("body")},
    [NODE_FOR] = {N_("start"), N_("condition"), N_("step"), N_("body")},
    [NODE_COUNT] = {NULL, N_("counter"), N_("start"), N_("limit"), N_("step"), N_("body")},
    [NODE_INDEX] = {N_("array"), N_("index")},
    [NODE_LET] = {NULL, N_("value")},
    [NODE_COMPREHENSION] = {N_("index"), N_("element")},
};

const char *child_role(const Node *node, uint32_t index) {
    return roles[node->kind][index];
}

const char *node_name(const Node *node) {
    const Name *name = name_of_node(node);
    return name ? name->text : NULL;
}

const char *node_operator(const Language *language, const Node *node) {
    switch (node->kind) {
    case NODE_UNARY:
        return language->operators[node->unary.op].spelling;
    case NODE_BINARY: {
        // A language with no operator of its own for joining text lends it another.
        const Operator op = node->binary.op;
        return language->operators[op == OP_CONCATENATE ? language->concatenation.op : op].spelling;
    }
    case NODE_ASSIGN:
        return language->operators[node->assign.op].spelling;
    default:
        return NULL;
    }
}

static void add_word(GString *label, const char *word) {
    if (word) {
        g_string_append(label, label->len > 0 ? " " : "");
        g_string_append(label, word);
    }
}

// The first precision that reads back to the same value.
static void add_real(GString *label, const Language *language, double value) {
    const bool is_single = language->real_bits == 32;
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    for (int precision = is_single ? FLT_DIG : DBL_DIG; precision <= DBL_DECIMAL_DIG; precision++) {
        char format[sizeof "%.17g"];
        g_snprintf(format, sizeof format, "%%.%dg", precision);
        const double read =
            g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, format, value), NULL);
        if (is_single ? (float)read == (float)value : read == value) {
            break;
        }
    }
    g_string_append(label, digits);
    g_string_append(label, strpbrk(digits, ".ein") ? "" : ".0");
    g_strdelimit(label->str, ".", language->print.decimal_mark);
}

static void add_quoted(GString *label, char quote, const char *bytes, uint32_t length) {
    g_string_append_c(label, quote);
    for (uint32_t i = 0; i < length; i++) {
        if (bytes[i] == quote || bytes[i] == '\\') {
            g_string_append_c(label, '\\');
        }
        g_string_append_c(label, bytes[i]);
    }
    g_string_append_c(label, quote);
}

static bool add_literal(GString *label, const Unit *unit, const Node *node) {
    const PrintRule *print = &unit->language->print;
    switch (node->kind) {
    case NODE_INTEGER:
        if (node->integer.value < 0) {
            g_string_append(label, unit->language->operators[OP_NEGATE].spelling);
        }
        g_string_append_printf(label, "%" G_GUINT64_FORMAT, node->integer.magnitude);
        return true;
    case NODE_REAL:
        add_real(label, unit->language, node->real);
        return true;
    case NODE_BOOLEAN:
        g_string_append(label, node->boolean ? print->true_word : print->false_word);
        return true;
    case NODE_CHARACTER:
        add_quoted(label, '\'', &node->character, node->character ? 1 : 0);
        return true;
    case NODE_STRING:
        add_quoted(label, unit->source->text[node->anchor] == '\'' ? '\'' : '"', node->string.bytes,
                   node->string.length);
        return true;
    default:
        return false;
    }
}

static bool starts_with_keyword(NodeKind kind) {
    return (kind >= NODE_IF && kind <= NODE_READ_LINE) || kind == NODE_CONDITIONAL ||
           kind == NODE_INPUT || kind == NODE_LENGTH;
}

// The tree knows no spelling, but the source has the keyword where the node starts.
static void add_caption(GString *label, const Unit *unit, Locale locale, const Node *node) {
    const char *word = unit->source->text + node->anchor;
    while (starts_with_keyword(node->kind) && g_ascii_isalpha(*word)) {
        g_string_append_c(label, *word++);
    }
    if (label->len == 0 && captions[node->kind]) {
        g_string_append(label, translate(locale, captions[node->kind]));
    }
}

// The word after the caption, or in its place.
static const char *detail(const Language *language, const Node *node) {
    if (node_declared_name(node)) {
        return language->symbol_kind_names[declared_kind(node)];
    }
    switch (node->kind) {
    case NODE_TYPE:
        return language->type_names[node->written_type.base];
    case NODE_CAST:
    case NODE_TYPED_PLACE:
        return language->type_names[node->cast.base];
    default:
        return node_operator(language, node);
    }
}

void label_node(GString *label, const Unit *unit, Locale locale, const Node *node) {
    g_string_truncate(label, 0);
    if (add_literal(label, unit, node)) {
        return;
    }
    add_caption(label, unit, locale, node);
    add_word(label, detail(unit->language, node));
    add_word(label, node_name(node));
    if (node->kind == NODE_ASSIGN) {
        g_string_append(label, unit->language->assignment);
    } else if (node->kind == NODE_FORMAT) {
        g_string_append_printf(label, " %u", node->format.decimals);
    } else if (node->kind == NODE_ROUTINE && node->routine->is_entry) {
        add_word(label, translate(locale, "(entry point)"));
    }
}
