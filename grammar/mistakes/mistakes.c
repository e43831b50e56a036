#include "grammar/mistakes/mistakes.h"

#include "support/margins.h"

// Stands for text that is given up, of which the checker must say nothing.
static Node *give_up(Unit *unit, Span span) {
    g_array_append_val(unit->damage, span);
    return new_leaf(unit, span, NODE_ERROR);
}

Node *new_headless_routine(Unit *unit, Span heading, Node *body) {
    const Identifier name = {names_intern(unit->names, "?", 1), span_at(heading.start)};
    Node *result = new_type(unit, heading, TYPE_ERROR);
    return new_routine(unit, span_join(heading, body->span), result, name, EMPTY_LIST, body);
}

NodeList refuse_globals(Unit *unit, Span span, NodeList variables) {
    report(unit->diagnostics, CODE_MISPLACED, span,
           "there are no global variables: declare this in a function, and pass it as an argument");
    return variables;
}

void refuse_bare_heading(Unit *unit, uint32_t position, const char *keyword) {
    g_autofree char *insertion = g_strconcat(keyword, " ", NULL);
    report(unit->diagnostics, CODE_MISSING_TOKEN, span_at(position), "missing '%s' before this",
           keyword);
    report_fix(unit->diagnostics, span_at(position), insertion);
}

void refuse_late_result(Unit *unit, Span keyword, Span type) {
    report(unit->diagnostics, CODE_MISPLACED, type,
           "the result's type goes before 'func', as in 'int func f()'");
    g_autofree char *moved =
        g_strdup_printf("%.*s ", (int)span_length(type), unit->source->text + type.start);
    report_fix(unit->diagnostics, span_at(keyword.start), moved);
    report_fix(unit->diagnostics, (Span){keyword.end, type.end}, "");
}

Node *refuse_long_case(Unit *unit, Span span) {
    report(unit->diagnostics, CODE_MISPLACED, span_at(span.start),
           "a case holds one statement: put several between '{' and '}'");
    return give_up(unit, span);
}

Node *refuse_stray_case(Unit *unit, Span span) {
    report(unit->diagnostics, CODE_MISPLACED, span_at(span.start),
           "this is outside any 'switch', which ends at 'default' or at a second statement in a "
           "case: put several between '{' and '}'");
    return give_up(unit, span);
}

Node *refuse_early_default(Unit *unit, Span span) {
    report(unit->diagnostics, CODE_MISPLACED, span_at(span.start),
           "a 'switch' has one or more cases first, and its 'default' last");
    return give_up(unit, span);
}

// Whether the next line is indented like the statement at `span`, which starts its own line.
static bool seems_to_go_on(const char *text, Span span) {
    const Span margin = margin_at(text, span.start);
    const char *next = text + span.end + strcspn(text + span.end, "\n");
    next += strspn(next, "\n");
    return margin.end == span.start && strspn(next, " \t") >= span_length(margin);
}

Node *refuse_missing_braces(Unit *unit, Span span, NodeList statements) {
    report(unit->diagnostics, CODE_MISSING_TOKEN, span,
           "missing '{' and '}' around this: even a single statement needs them");
    if (unit->source->text[span.end - 1] == ';' && !seems_to_go_on(unit->source->text, span)) {
        report_fix(unit->diagnostics, span_at(span.start), "{ ");
        report_fix(unit->diagnostics, span_at(span.end), " }");
    }
    return new_list(unit, span, NODE_BLOCK, statements);
}

Node *refuse_else_if(Unit *unit, Span span, Node *conditional) {
    report(unit->diagnostics, CODE_FOREIGN_SYNTAX, span,
           "there is no 'else if': put the 'if' inside 'else do { }'");
    if (unit->source->text[conditional->span.end - 1] == '}' && unit->damage->len == 0) {
        report_fix(unit->diagnostics, span_at(span.end), " do {");
        report_fix(unit->diagnostics, span_at(conditional->span.end), " }");
    }
    return conditional;
}

Node *refuse_inner_format(Unit *unit, Span format, Span whole) {
    report(unit->diagnostics, CODE_MISPLACED, format,
           "decimals apply to all that a 'printout' writes: give this number one of its own");
    return give_up(unit, whole);
}

Node *refuse_do_while(Unit *unit, Span span, Node *body) {
    report(unit->diagnostics, CODE_FOREIGN_SYNTAX, span_at(span.start),
           "no loop tests after its body: write 'while (condition) { }'");
    give_up(unit, (Span){MIN(body->span.end + 1, span.end), span.end});
    return body;
}
