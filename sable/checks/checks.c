// The passes over a grammar, in their order. Errors in one part do not stop the checks of another,
// so that one run reports all the independent mistakes.
#include "sable/checks/checker.h"

bool has_error_before(const Diagnostics *diagnostics, uint32_t offset) {
    for (guint i = 0; i < diagnostics->items->len; i++) {
        const Diagnostic *item = &g_array_index(diagnostics->items, Diagnostic, i);
        if (diagnostic_code_id(item->code)[0] == 'E' && item->span.start <= offset) {
            return true;
        }
    }
    return diagnostics->has_dropped_errors; // they may have been anywhere
}

static void silence_unread_names(GrammarChecker *checker, uint32_t end) {
    FOR_EACH (const Word, name, checker->grammar->unread_names) {
        if (name->span.start < end) {
            g_hash_table_add(checker->silenced_names, (char *)name->text);
        }
    }
}

static void run_passes(GrammarChecker *checker) {
    Grammar *grammar = checker->grammar;
    const Diagnostics *diagnostics = checker->diagnostics;

    silence_unread_names(checker, grammar->lexical_end);
    check_tokens(checker);
    grammar->tokens_are_sound = !has_error_before(diagnostics, grammar->lexical_end);

    silence_unread_names(checker, UINT32_MAX);
    const bool are_resolved = check_productions(checker);
    grammar->productions_are_sound = grammar->tokens_are_sound && are_resolved;

    supply_defaults(checker);
    check_transformations(checker);
    if (!has_error_before(diagnostics, UINT32_MAX)) {
        check_for_sablecc_bugs(checker);
    }
    grammar->transformations_are_sound =
        grammar->productions_are_sound && !has_error_before(diagnostics, UINT32_MAX);

    const bool *is_reached = are_resolved ? find_reached_productions(checker) : NULL;
    if (grammar->productions_are_sound) {
        warn_of_useless_parts(checker, is_reached);
    }
    check_java(checker, is_reached);
}

void grammar_check(Grammar *grammar, Diagnostics *diagnostics) {
    if (grammar->is_cut_short) {
        return; // any name may be defined in the rest
    }
    GrammarChecker checker = {
        .grammar = grammar,
        .arena = &grammar->arena,
        .diagnostics = diagnostics,
        .silenced_names = g_hash_table_new(g_str_hash, g_str_equal),
    };
    for (int kind = 0; kind < DEFINITION_KINDS; kind++) {
        checker.definitions[kind] = g_hash_table_new(g_str_hash, g_str_equal);
    }
    run_passes(&checker);
    for (int kind = 0; kind < DEFINITION_KINDS; kind++) {
        g_hash_table_unref(checker.definitions[kind]);
    }
    g_hash_table_unref(checker.silenced_names);
}
