#include "grammar/mistakes/arrays.h"

#include "support/margins.h"

static char *text_of(const Unit *unit, Span span) {
    return g_strndup(unit->source->text + span.start, span_length(span));
}

// In `int v[3], n`, a size after the type would go to `n` too.
static bool declares_more_names(const char *text, Span type) {
    const char *c = text + type.end;
    for (int depth = 0; *c && (depth > 0 || !strchr(",\n", *c)); c++) {
        depth += (*c == '(' || *c == '[') - (*c == ')' || *c == ']');
    }
    return *c == ',' && margin_at(text, type.start).end == type.start;
}

Node *move_sizes(Unit *unit, Node *type, Identifier name, NodeList sizes, Span sizes_span) {
    g_autofree char *base = text_of(unit, type->span);
    g_autofree char *brackets = text_of(unit, sizes_span);
    g_autofree char *right = g_strdup_printf("%s%s %s", base, brackets, name.name->text);
    report(unit->diagnostics, CODE_FOREIGN_SYNTAX, sizes_span,
           "the brackets go after the type, not after the name: write '%s'", right);
    if (!unit->is_rearranged && !declares_more_names(unit->source->text, type->span)) {
        report_fix(unit->diagnostics, span_join(type->span, sizes_span), right);
    }
    for (Node *size = sizes.first; size;) {
        Node *next = g_steal_pointer(&size->next);
        add_size(unit, type->span, type, size);
        size = next;
    }
    return type;
}

Node *refuse_open_size(Unit *unit, Span brackets) {
    report(unit->diagnostics, CODE_MISSING_TOKEN, brackets,
           "missing the size between these brackets; only a parameter leaves them empty");
    return new_leaf(unit, brackets, NODE_ERROR);
}

Node *refuse_parameter_size(Unit *unit, Span brackets) {
    report(unit->diagnostics, CODE_MISPLACED, brackets,
           "a parameter takes its size from the argument: write '[]'");
    report_fix(unit->diagnostics, brackets, "[]");
    return new_leaf(unit, brackets, NODE_OPEN_SIZE);
}

Node *accept_round_size(Unit *unit, Span parentheses, Node *size) {
    g_autofree char *inner = text_of(unit, size->span);
    g_autofree char *right = g_strdup_printf("[%s]", inner);
    report(unit->diagnostics, CODE_EARLIER_ARRAY, parentheses,
           "a size between parentheses is the earlier spelling: write '%s'", right);
    report_fix(unit->diagnostics, parentheses, right);
    return size;
}
