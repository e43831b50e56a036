// Where a comma marks decimals, `f(4,7)` and `m[1,2]` each hold one real.
#include "semantic/checker.h"

#include <string.h>

// The commas of the reals that an expression has outside any brackets, as spans.
static void find_commas(const Checker *checker, const Node *node, GArray *commas) {
    const char *text = checker->unit->source->text;
    if (node->is_parenthesized) {
        return;
    }
    if (node->kind == NODE_BINARY) {
        find_commas(checker, node->binary.left, commas);
        find_commas(checker, node->binary.right, commas);
    } else if (node->kind == NODE_UNARY) {
        find_commas(checker, node->unary.operand, commas);
    } else if (node->kind == NODE_REAL) {
        const char *comma = memchr(text + node->span.start, ',', span_length(node->span));
        if (comma) {
            const Span span = {(uint32_t)(comma - text), (uint32_t)(comma - text) + 1};
            g_array_append_val(commas, span);
        }
    }
}

// `format` is given the number, and then its two halves.
static void report_comma(Checker *checker, DiagnosticCode code, Span comma, const char *format) {
    const char *text = checker->unit->source->text;
    Span number = {comma.start, comma.end + (uint32_t)strspn(text + comma.end, "0123456789")};
    while (g_ascii_isdigit(text[number.start - 1])) {
        number.start--;
    }
    g_autofree char *whole = g_strndup(text + number.start, span_length(number));
    g_auto(GStrv) halves = g_strsplit(whole, ",", 2);
    report(checker->diagnostics, code, number, format, whole, halves[0], halves[1]);
}

bool explain_joined_arguments(Checker *checker, const Node *call, uint32_t wanted) {
    g_autoptr(GArray) commas = g_array_new(FALSE, FALSE, sizeof(Span));
    FOR_EACH_NODE (argument, call->call.arguments) {
        find_commas(checker, argument, commas);
    }
    if (node_count(call->call.arguments) + commas->len != wanted) {
        return false;
    }
    report_comma(checker, CODE_ARGUMENT_COUNT, g_array_index(commas, Span, 0),
                 N_("%s is one real number, which leaves the call short of arguments; to pass two, "
                    "write '%s | %s'"));
    for (guint i = 0; i < commas->len; i++) {
        report_fix(checker->diagnostics, g_array_index(commas, Span, i), " | ");
    }
    return true;
}

void doubt_joined_arguments(Checker *checker, const Node *call) {
    const char *text = checker->unit->source->text;
    FOR_EACH_NODE (argument, call->call.arguments) {
        const Node *last = argument;
        while (last->kind == NODE_BINARY || last->kind == NODE_UNARY) {
            last = last->kind == NODE_BINARY ? last->binary.right : last->unary.operand;
        }
        const uint32_t end = last->span.end;
        if (last->kind == NODE_REAL && text[end] == ',' && g_ascii_isdigit(text[end + 1]) &&
            memchr(text + last->span.start, ',', span_length(last->span))) {
            g_array_append_val(checker->unit->damage, last->span);
        }
    }
}

bool explain_joined_indices(Checker *checker, const Node *position) {
    g_autoptr(GArray) commas = g_array_new(FALSE, FALSE, sizeof(Span));
    find_commas(checker, position, commas);
    if (commas->len > 0) {
        report_comma(
            checker, CODE_TYPE_MISMATCH, g_array_index(commas, Span, 0),
            N_("%s is one real number; each size or index has its own brackets: write '[%s][%s]'"));
        report_fix(checker->diagnostics, g_array_index(commas, Span, 0), "][");
    }
    return commas->len > 0;
}
