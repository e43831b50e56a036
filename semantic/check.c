#include "semantic/check.h"

#include "grammar/front_end.h"
#include "grammar/recovery/safety.h"
#include "semantic/checker.h"
#include "semantic/flow.h"

static void report_undefined_routines(Checker *checker) {
    for (guint i = 0; i < checker->early_calls->len; i++) {
        const EarlyCall call = g_array_index(checker->early_calls, EarlyCall, i);
        Symbol *symbol = call.routine;
        if (!symbol->declaration->routine->body && !symbol->is_doubted) {
            symbol->is_doubted = true;
            report(checker->diagnostics, CODE_UNDEFINED_ROUTINE, call.span,
                   "'%s' has a signature but no body anywhere in the file", symbol->name->text);
            note_declaration(checker, symbol);
        }
    }
}

static void check_program(Checker *checker, Node *program) {
    const ScopeNumber outer = symtab_open(checker->table, SCOPE_GLOBAL, program);
    FOR_EACH_NODE (node, program->list) {
        if (node->kind == NODE_ROUTINE) {
            g_ptr_array_add(checker->unit->routines, node);
            prefetch_after(node);
            check_routine(checker, node);
        } else {
            g_ptr_array_add(checker->unit->globals, node);
            check_statement(checker, node);
        }
    }
    symtab_close(checker->table, outer);

    // What seems to be missing from a damaged file may be in the part that did not parse.
    if (checker->unit->damage->len == 0) {
        report_undefined_routines(checker);
        check_entry(checker);
    }
}

static void check_unit(Unit *unit, SymbolHistory *history) {
    g_autoptr(SymbolTable) table = symtab_new(unit, history);
    g_autoptr(GHashTable) undeclared = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) damaged_words =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) early_calls = g_array_new(FALSE, FALSE, sizeof(EarlyCall));
    Checker checker = {
        .unit = unit,
        .language = unit->language,
        .diagnostics = unit->diagnostics,
        .syntax_error_count = unit->diagnostics->error_count,
        .table = table,
        .undeclared = undeclared,
        .damaged_words = damaged_words,
        .early_calls = early_calls,
    };

    diagnostics_distrust(unit->diagnostics, unit->damage);
    collect_damaged_words(&checker);
    check_program(&checker, unit->program);
    unit->symbol_count = table->symbols->len;
    if (unit->language->needs_initialization) {
        check_initialization(unit, table->symbols);
    }
    diagnostics_distrust(unit->diagnostics, NULL);
}

bool analyse_unit(Unit *unit, CommentStyle comments, Analysis *analysis) {
    parse_unit(unit, comments, analysis->steps);
    const bool has_parsed = unit->diagnostics->error_count == 0;
    if ((!analysis->after_parse || analysis->after_parse(analysis)) && unit->program) {
        check_unit(unit, analysis->history);
    }
    withdraw_unsafe_fixes(unit);
    return has_parsed;
}
