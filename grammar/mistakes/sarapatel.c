#include "grammar/mistakes/sarapatel.h"

NodeList append_late(Unit *unit, NodeList earlier, NodeList declarations) {
    // What was mended or given up may have been a declaration too.
    if (!diagnostics_distrusts(unit->diagnostics, span_at(earlier.last->span.start))) {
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

Node *refuse_missing_value(Unit *unit, Identifier name) {
    report(unit->diagnostics, CODE_CONSTANT_WITHOUT_VALUE, name.span,
           "a constant gets its value where it is declared: write '%s %s ...'", name.name->text,
           unit->language->assignment);
    return new_leaf(unit, span_at(name.span.end), NODE_ERROR);
}
