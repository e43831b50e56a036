#include "grammar/sarapatel_mistakes.h"

NodeList append_late(Unit *unit, NodeList earlier, NodeList declarations) {
    // What did not parse may have been a declaration too.
    if (earlier.last->kind != NODE_ERROR) {
        const Node *first = declarations.first;
        const bool is_global = earlier.last->kind == NODE_ROUTINE;
        report(unit->diagnostics, CODE_MISPLACED, first->span,
               is_global ? N_("global declarations come before the first routine: move this up")
                         : N_("declarations come at the start of the block, before its first "
                              "command: move this up"));
        report_note(unit->diagnostics, span_at(earlier.first->span.start),
                    "declarations go before this");
    }
    return list_concat(earlier, declarations);
}

static char *text_of(const Unit *unit, Span span) {
    return g_strndup(unit->source->text + span.start, span_length(span));
}

Node *move_sizes(Unit *unit, Node *type, Identifier name, NodeList sizes, Span sizes_span) {
    g_autofree char *base = text_of(unit, type->span);
    g_autofree char *brackets = text_of(unit, sizes_span);
    g_autofree char *right = g_strdup_printf("%s%s %s", base, brackets, name.name->text);
    report(unit->diagnostics, CODE_FOREIGN_SYNTAX, sizes_span,
           "the brackets go after the type, not after the name: write '%s'", right);
    report_fix(unit->diagnostics, span_join(type->span, sizes_span), right);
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
