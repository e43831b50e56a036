#include "grammar/mistakes/sarapatel.h"

#include "ast/children.h"
#include "support/characters.h"
#include "support/margins.h"

#include <string.h>

static bool is_name_or_call(const Node *node) {
    return node->kind == NODE_NAME || node->kind == NODE_CALL;
}

// A variable's value can stay behind as an assignment, but not its size, nor a constant's value.
static bool needs_earlier_commands(const Node *declaration) {
    return declaration->kind != NODE_ERROR &&
           (has_node(declaration->variable.written_type, is_name_or_call) ||
            (declaration->kind == NODE_CONSTANT &&
             has_node(declaration->variable.initializer, is_name_or_call)));
}

static bool mentions(const char *text, Span span, const Name *name) {
    for (uint32_t i = span.start; i < span.end; i++) {
        if (strncmp(text + i, name->text, name->length) == 0 &&
            !is_word_character(text[i + name->length]) &&
            (i == 0 || !is_word_character(text[i - 1]))) {
            return true;
        }
    }
    return false;
}

// Offers to move a declaration up. A value that has a name or a call stays, as an assignment.
static void move_up(Unit *unit, const Node *declaration, Span commands, bool is_global) {
    const char *text = unit->source->text;
    const Span span = declaration->span;
    if (declaration->kind == NODE_ERROR || text[span.end - 1] != ';' ||
        !strchr("vc", text[span.start]) || mentions(text, commands, declaration->variable.name) ||
        needs_earlier_commands(declaration)) {
        return;
    }
    const bool moves_whole = !has_node(declaration->variable.initializer, is_name_or_call);
    if (!moves_whole && is_global) {
        return;
    }
    const Span name = node_name_span(declaration);
    const Span indentation = margin_at(text, commands.start);
    g_autofree char *moved =
        g_strdup_printf("%.*s;\n%.*s", (int)((moves_whole ? span.end - 1 : name.end) - span.start),
                        text + span.start, (int)span_length(indentation), text + indentation.start);
    report_fix(unit->diagnostics, span_at(commands.start), moved);
    const Span margin = margin_at(text, span.start);
    const bool fills_line = margin.end == span.start && text[span.end] == '\n';
    const Span whole = fills_line ? (Span){margin.start - 1, span.end} : span;
    report_fix(unit->diagnostics, moves_whole ? whole : (Span){span.start, name.start}, "");
}

NodeList append_late(Unit *unit, NodeList earlier, NodeList declarations) {
    // If the parser guessed at the command before, that may have been a declaration too.
    if (!diagnostics_distrusts(unit->diagnostics, span_at(earlier.last->span.start))) {
        const Node *first = declarations.first;
        const bool is_global = earlier.last->kind == NODE_ROUTINE;
        report(unit->diagnostics, CODE_MISPLACED, first->span,
               is_global ? N_("global declarations come before the first routine: move this up")
                         : N_("declarations come at the start of the block, before its first "
                              "command: move this up"));
        report_note(unit->diagnostics, span_at(earlier.first->span.start),
                    "declarations go before this");
        if (!is_global && needs_earlier_commands(first)) {
            report_note(
                unit->diagnostics, first->span,
                "if it needs a value that those commands compute, start an inner block here "
                "instead, with 'comece'");
        }
        if (unit->damage->len == 0 && !unit->is_rearranged) {
            move_up(unit, first, (Span){earlier.first->span.start, first->span.start}, is_global);
        }
    }
    return list_concat(earlier, declarations);
}

Node *refuse_missing_value(Unit *unit, Identifier name) {
    report(unit->diagnostics, CODE_CONSTANT_WITHOUT_VALUE, name.span,
           "a constant gets its value where it is declared: write '%s %s ...'", name.name->text,
           unit->language->assignment);
    return new_leaf(unit, span_at(name.span.end), NODE_ERROR);
}
