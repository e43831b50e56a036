// The error for a name that is not declared, and the search for what its author meant.
#include "ast/children.h"
#include "semantic/checker.h"
#include "support/characters.h"
#include "support/spelling.h"

#include <string.h>

void collect_damaged_words(Checker *checker) {
    const GArray *damage = checker->unit->damage;
    const char *text = checker->unit->source->text;
    for (guint i = 0; i < damage->len; i++) {
        const Span span = g_array_index(damage, Span, i);
        for (uint32_t end = span.start; end < span.end; end++) {
            const uint32_t start = end;
            while (end < span.end && is_word_character(text[end])) {
                end++;
            }
            if (end > start) {
                g_hash_table_add(checker->damaged_words, g_strndup(text + start, end - start));
            }
        }
    }
}

// The first declaration of `name` at or under `node`.
static const Node *find_declaration(const Node *node, const Name *name) {
    if (node_declared_name(node) == name) {
        return node;
    }
    FOR_EACH_CHILD (child, node) {
        const Node *found = find_declaration(child, name);
        if (found) {
            return found;
        }
    }
    return NULL;
}

static const Node *find_global(const Node *program, const Name *name) {
    FOR_EACH_NODE (node, program->list) {
        if (node_declared_name(node) == name) {
            return node;
        }
    }
    return NULL;
}

// For a name that this routine, or the file, does declare, but out of the use's sight.
static bool explain_scope(Checker *checker, const Node *use, const Name *name) {
    const Node *found = checker->routine ? find_declaration(checker->routine, name) : NULL;
    if (!found) {
        found = find_global(checker->unit->program, name);
    }
    if (!found) {
        return false;
    }
    if (found->anchor > use->anchor) {
        report_note(checker->diagnostics, node_name_span(found),
                    "'%s' is declared later; move this declaration above its first use",
                    name->text);
    } else {
        report_note(checker->diagnostics, node_name_span(found),
                    "this '%s' exists only inside the block that declares it", name->text);
    }
    return true;
}

static bool is_truth_value(const Language *language, const char *word) {
    return g_str_equal(word, language->print.true_word) ||
           g_str_equal(word, language->print.false_word);
}

static bool explain_builtin(Checker *checker, const Node *use, const Name *name) {
    const bool is_builtin = symtab_lookup(checker->table, name) != NULL;
    if (is_builtin) {
        report_note(
            checker->diagnostics, node_name_span(use),
            "declare a variable of this name first, or call the built-in routine: '%s(...)'",
            name->text);
    }
    return is_builtin;
}

static bool explain_foreign_word(Checker *checker, const Node *use, const Name *name) {
    const Language *language = checker->language;
    for (const ForeignWord *word = language->foreign_words; word && word->foreign; word++) {
        if (g_ascii_strcasecmp(word->foreign, name->text) != 0) {
            continue;
        }
        report_note(checker->diagnostics, node_name_span(use), "in %s, write '%s'", language->title,
                    word->native);
        if (word->is_exact && (use->kind == NODE_CALL) != is_truth_value(language, word->native)) {
            report_fix(checker->diagnostics, node_name_span(use), word->native);
        }
        return true;
    }
    return false;
}

typedef struct {
    const char *word;
    Symbol *symbol; // NULL for a reserved word
    Miss miss;
} Guess;

// Of equally near words the last wins, which is the innermost.
static void consider(Guess *best, const char *plain, const char *word, Symbol *symbol) {
    // However short, a name is near one that only adds or lacks a last letter, as a plural does.
    const size_t shared = MIN(strlen(plain), strlen(word));
    const bool is_stem =
        MAX(strlen(plain), strlen(word)) == shared + 1 && strncmp(plain, word, shared) == 0;
    const Miss miss = is_stem && symbol ? MISS_ONE_SLIP : spelling_miss(plain, word);
    if (miss <= best->miss) {
        *best = (Guess){word, symbol, miss};
    }
}

static bool explain_misspelling(Checker *checker, const Node *use, const Name *name) {
    g_autofree char *plain = plain_spelling(name->text, name->length);
    Guess best = {.miss = MISS_TWO_SLIPS};
    if (use->kind == NODE_NAME) {
        consider(&best, plain, checker->language->print.true_word, NULL);
        consider(&best, plain, checker->language->print.false_word, NULL);
    }
    for (guint i = 0; i < checker->table->in_scope->len; i++) {
        Symbol *symbol = g_ptr_array_index(checker->table->in_scope, i);
        if (symbol_is_routine(symbol) == (use->kind == NODE_CALL)) {
            consider(&best, plain, symbol->name->text, symbol);
        }
    }
    if (!best.word) {
        return false;
    }
    const Node *shown = best.symbol && best.symbol->declaration ? best.symbol->declaration : use;
    report_note(checker->diagnostics, node_name_span(shown), "did you mean '%s'?", best.word);
    // `MAX` may be another name than `max`, but `Verdade` is a reserved word.
    if (best.miss == MISS_CASE_OR_ACCENT && !(best.symbol && best.symbol->declaration)) {
        report_fix(checker->diagnostics, node_name_span(use), best.word);
    }
    if (best.symbol) {
        best.symbol->is_doubted = true;
    }
    return true;
}

static void explain_other_routine(Checker *checker, const Name *name) {
    FOR_EACH_NODE (node, checker->unit->program->list) {
        const Node *found = node->kind == NODE_ROUTINE ? find_declaration(node, name) : NULL;
        if (found) {
            report_note(checker->diagnostics, node_name_span(found),
                        "this '%s' belongs to '%s', and other routines cannot see it", name->text,
                        node->routine->name->text);
            return;
        }
    }
}

// A syntax error may have swallowed the declaration, or moved the end of its block.
static bool may_be_due_to_damage(Checker *checker, const Node *use, const Name *name) {
    const Diagnostics *diagnostics = checker->diagnostics;
    if (checker->has_lost_name || diagnostics_distrusts(diagnostics, use->span) ||
        g_hash_table_contains(checker->damaged_words, name->text)) {
        return true;
    }
    const Node *routine = checker->routine;
    return routine && diagnostics_distrusts(diagnostics, routine->span) &&
           find_declaration(routine, name);
}

void report_undeclared(Checker *checker, const Node *use, const Name *name) {
    const Node *first = g_hash_table_lookup(checker->undeclared, name);
    if (first) {
        if (first->kind == use->kind) {
            report_further_fix(checker->diagnostics, node_name_span(first), node_name_span(use),
                               NULL);
        }
        return;
    }
    g_hash_table_insert(checker->undeclared, (gpointer)name, (gpointer)use);
    if (checker->diagnostics->has_dropped_errors || may_be_due_to_damage(checker, use, name)) {
        return;
    }
    report(checker->diagnostics, CODE_UNDECLARED_NAME, node_name_span(use), "'%s' is not declared",
           name->text);
    if (!explain_scope(checker, use, name) && !explain_builtin(checker, use, name) &&
        !explain_foreign_word(checker, use, name) && !explain_misspelling(checker, use, name)) {
        explain_other_routine(checker, name);
    }
}
