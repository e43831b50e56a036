// The routine where the program starts.
#include "semantic/checker.h"
#include "support/spelling.h"

bool is_entry_routine(const Language *language, const Routine *routine) {
    const char *name = language->entry.name;
    return routine->is_entry || (name && g_str_equal(routine->name->text, name));
}

static void note_near_miss(Checker *checker, const char *entry_name) {
    g_autofree char *plain = g_ascii_strdown(entry_name, -1);
    FOR_EACH_NODE_IN (node, checker->unit->routines) {
        if (spelling_miss(plain, node->routine->name->text) != MISS_UNRELATED) {
            report_note(checker->diagnostics, node_name_span(node), "did you mean '%s'?",
                        entry_name);
            return;
        }
    }
}

static void report_no_entry(Checker *checker) {
    const EntryRule *rule = &checker->language->entry;
    const GPtrArray *routines = checker->unit->routines;
    const Span span = routines->len > 0
                          ? node_name_span(g_ptr_array_index(routines, routines->len - 1))
                          : span_at(0);
    if (rule->is_optional) {
        report(checker->diagnostics, CODE_IDLE_PROGRAM, span,
               "the program has no start procedure, so it does nothing; mark one as in '%s'",
               rule->model);
    } else {
        report(checker->diagnostics, CODE_NO_ENTRY, span,
               "the program has nowhere to start; add '%s'", rule->model);
    }
    if (rule->name) {
        note_near_miss(checker, rule->name);
    }
}

static void check_entry_heading(Checker *checker, const Node *entry) {
    const EntryRule *rule = &checker->language->entry;
    const bool has_bad_result = !is_error(entry->type) && !type_is_in(entry->type, rule->results);
    if (has_bad_result || (entry->routine->parameters && !rule->takes_arguments)) {
        report(checker->diagnostics, CODE_BAD_ENTRY_HEADING, node_name_span(entry),
               "the program starts here, so this heading must be like '%s'", rule->model);
        return;
    }
    FOR_EACH_NODE (parameter, entry->routine->parameters) {
        if (parameter->type->kind == TYPE_ARRAY) {
            report(checker->diagnostics, CODE_BAD_ENTRY_HEADING, parameter->span,
                   "the parameters of the start procedure come from the command line, so they "
                   "cannot be arrays");
        }
    }
}

// A routine that is defined after the entry.
static void check_routine_after_entry(Checker *checker, const Node *node, const Node *entry) {
    const char *entry_name = entry->routine->name->text;
    if (node->routine->name == entry->routine->name) {
        return; // reported as a redeclaration
    }
    if (node->routine->is_entry) {
        report(checker->diagnostics, CODE_SECOND_ENTRY, node_name_span(node),
               "a program has only one start procedure, and '%s' is already it", entry_name);
        note_declaration(checker, entry->routine->symbol);
    } else if (checker->language->entry.comes_last && !node->routine->symbol->is_doubted) {
        report(checker->diagnostics, CODE_ROUTINE_AFTER_ENTRY, node_name_span(node),
               "'%s' must be the last routine; move '%s' above it", entry_name,
               node->routine->name->text);
    }
}

void check_entry(Checker *checker) {
    Node *entry = NULL;
    FOR_EACH_NODE_IN (node, checker->unit->routines) {
        if (!node->routine->body) {
            continue;
        }
        if (entry) {
            check_routine_after_entry(checker, node, entry);
        } else if (is_entry_routine(checker->language, node->routine)) {
            entry = node;
            entry->routine->is_entry = true;
            check_entry_heading(checker, entry);
        }
    }
    if (!entry) {
        report_no_entry(checker);
    }
    checker->unit->entry = entry;
}
