#include "grammar/recovery/recovery.h"

#include "grammar/recovery/echo.h"
#include "grammar/recovery/safety.h"
#include "grammar/recovery/search.h"
#include "grammar/recovery/synonyms.h"
#include "grammar/recovery/wording.h"

// Some repairs draw no error, so the limit on errors alone would not bound the work.
enum {
    MAX_REPAIRS = 4 * MAX_ERRORS
};

static void add_damage(const Draft *draft, Span span) {
    g_array_append_val(draft->unit->damage, span);
}

static void note_if_declared(Draft *draft, uint32_t position) {
    if (symbol_at(draft, position) == draft->lexicon->rules->name &&
        declares_a_name(draft, position)) {
        const bool is_routine =
            g_strcmp0(spelling_of(draft, symbol_at(draft, position + 1)), "(") == 0;
        word_at(draft, position)->is_routine |= is_routine;
        word_at(draft, position)->is_variable |= !is_routine;
        word_at(draft, position)->is_global |=
            !is_within(draft, position, draft->opener) &&
            !is_within(draft, position, terminal_spelled(draft->lexicon, "("));
    }
}

// `begin`, `end` and `while (c)` parse as a name or a call, and their error would show late.
static bool is_foreign_keyword(Draft *draft, uint32_t position) {
    const SymbolNumber meant = synonym_at(draft, position);
    if (!meant) {
        return false;
    }
    draft_read(draft, position + 2);
    Simulation *simulation = &draft->simulation;
    const Lexeme *lexeme = lexeme_at(draft, position);
    const Lexeme *next = lexeme_at(draft, position + 1);
    const Stack stack = simulate(simulation, lexeme->stack, meant, position);
    if (meant == draft->closer) {
        const Stack ended = simulate(simulation, lexeme->stack, draft->terminator, position);
        return lexeme->starts_line &&
               (next->starts_line || next->token.symbol == draft->terminator) &&
               (stack != STACK_REJECTED || simulation_accepts(simulation, ended, meant));
    }
    const bool is_call = text_at(draft, position)[span_length(lexeme->token.span)] == '(';
    const Stack named = simulate(simulation, lexeme->stack, lexeme->token.symbol, position);
    const bool leads = meant == draft->opener
                           ? !is_call
                           : meant == native_terminal(draft->lexicon, "if") ||
                                 meant == native_terminal(draft->lexicon, "while") ||
                                 meant == native_terminal(draft->lexicon, "not");
    return leads && stack != STACK_REJECTED &&
           (simulation_accepts(simulation, stack, next->token.symbol) ||
            !simulation_accepts(simulation, named, next->token.symbol));
}

// Parses from `position`, and returns that of the next error, or one past the end of the file.
static uint32_t parse_from(Draft *draft, uint32_t position) {
    Simulation *simulation = &draft->simulation;
    const bool is_wary = draft->scanner->reading.is_wary;
    Stack stack = position == 0 ? STACK_INITIAL : lexeme_at(draft, position)->stack;
    for (; position < draft_read(draft, position + 1); position++) {
        Lexeme *lexeme = lexeme_at(draft, position);
        lexeme->stack = stack;
        stack = simulate(simulation, stack, lexeme->token.symbol, position);
        lexeme->starts_statement = stack != STACK_REJECTED && starts_statement(draft, stack);
        if (stack == STACK_REJECTED || (is_wary && is_foreign_keyword(draft, position))) {
            break;
        }
        if (is_wary && position > 0) {
            note_if_declared(draft, position - 1);
        }
    }
    return position;
}

// The scanner cannot know that the accent of `então` is the least of its faults.
static void withdraw_misreadings(const Draft *draft, const Repair *repair) {
    const bool is_trailing_text =
        repair->kind == REPAIR_SKIP &&
        symbol_at(draft, repair->position + repair->removed) == SYMBOL_END_OF_FILE;
    for (uint32_t i = repair->position; i < repair->position + repair->removed; i++) {
        const bool is_explained = repair->habit.habit
                                      ? span_of(draft, i).start < repair->habit.span.end &&
                                            !is_kept(i, repair->pieces, repair->piece_count)
                                      : repair_has_reason(repair) || is_trailing_text;
        if (lexeme_at(draft, i)->is_refused && is_explained) {
            diagnostics_withdraw(draft->unit->diagnostics, span_of(draft, i));
        }
    }
}

static void make_repair(Draft *draft, const Repair *repair, bool is_guess) {
    const uint32_t position = repair->position;
    if (repair->removed > 0 && is_guess) {
        add_damage(draft, stretch_of(draft, position, position + repair->removed));
    }
    if (repair->habit.habit && is_guess) {
        add_damage(draft, repair->habit.span);
    }
    if (repair->kind == REPAIR_RESERVED_WORD) {
        g_hash_table_add(draft->reserved_names, (gpointer)name_at(draft, position));
    }
    const guint rest = draft->lexemes->len - position - repair->removed;
    draft_splice(draft, position, repair->removed, repair->pieces, repair->piece_count);
    for (uint32_t i = position; i < draft->lexemes->len - rest; i++) {
        lexeme_at(draft, i)->is_worded =
            repair->kind == REPAIR_HABIT && symbol_at(draft, i) == draft->opener;
    }
    const bool ends_statement = repair->piece_count == 0 && !follows_boundary(draft, position);
    lexeme_at(draft, position - ends_statement)->is_doubtful |= is_guess;
    draft->has_guessed |= is_guess;
}

// Each statement that holds a guess, with the whole phrase that an error token stands for.
static void list_doubtful_statements(Draft *draft) {
    const uint32_t count = draft->lexemes->len;
    for (uint32_t i = 0; i < count; i++) {
        if (!lexeme_at(draft, i)->is_doubtful) {
            continue;
        }
        uint32_t first = statement_start(draft, i);
        if (symbol_at(draft, i) == SYMBOL_ERROR_TOKEN && i + 1 < count) {
            const uint32_t phrase =
                draft->simulation.frames[lexeme_at(draft, i + 1)->stack].position;
            first = MIN(first, phrase);
        }
        while (i + 1 < count && !follows_boundary(draft, i + 1) &&
               !lexeme_at(draft, i + 1)->starts_statement) {
            i++;
        }
        add_damage(draft, stretch_of(draft, first, i + 1));
    }
}

static void give_up(Draft *draft, uint32_t error) {
    if (span_length(draft->scanner->first_brace_block) > 0) {
        draft_read(draft, UINT32_MAX); // their fix must have every brace
    }
    draft_splice(draft, error, 0, &(Piece){.symbol = SYMBOL_ERROR_TOKEN}, 1);
    g_array_set_size(draft->lexemes, error + 2);
    const uint32_t end = lexeme_at(draft, error)->reached;
    *lexeme_at(draft, error + 1) =
        (Lexeme){.token = {span_at(end), SYMBOL_END_OF_FILE}, .reached = end, .is_supplied = true};
    draft->is_abandoned = true;
}

static void offer_fix(const Draft *draft, const GArray *edits, const Span *continued) {
    for (guint i = 0; i < edits->len; i++) {
        const Edit *edit = &g_array_index(edits, Edit, i);
        if (continued) {
            report_further_fix(draft->unit->diagnostics, *continued, edit->span, edit->text);
        } else {
            report_fix(draft->unit->diagnostics, edit->span, edit->text);
        }
    }
}

// The last repair that was made, and where its error was reported.
typedef struct {
    Repair repair;
    Span reported;
} Precedent;

// Returns whether the checker may take the mended statement for the author's own.
static bool announce(Draft *draft, uint32_t error, const Repair *repair, Precedent *last) {
    g_autoptr(GArray) edits = repair->kind == REPAIR_SKIP ? NULL : repair_as_edits(draft, repair);
    bool is_trusted = repair->is_certain;
    // What is built on an earlier repair can be written only once that one has been.
    const bool is_fix =
        edits && edits_merge(draft->edits, edits) && repair->is_certain &&
        (repair->kind != REPAIR_EDIT || fix_is_safe(draft->unit, edits, FIX_FROM_SEARCH));
    if (!is_echo(draft, error, repair, &last->repair)) {
        withdraw_misreadings(draft, repair);
        report_repair(draft, error, repair, is_fix ? edits : NULL);
        last->reported =
            repair->habit.habit || repair->removed == 0
                ? repair->habit.span
                : stretch_of(draft, repair->position, repair->position + repair->removed);
        if (is_fix) {
            offer_fix(draft, edits, NULL);
        }
    } else {
        const Span continued = continued_error(draft, repair, &last->repair, last->reported);
        if (is_fix && span_length(continued) > 0) {
            offer_fix(draft, edits, &continued);
        }
        // The author was not told of this one, and is not to hear of what follows from it.
        is_trusted &= repair->kind != REPAIR_HABIT || repair->position >= last->repair.position;
    }
    last->repair = *repair;
    return is_trusted;
}

void mend_draft(Draft *draft) {
    Precedent last = {0};
    uint32_t error = parse_from(draft, 0);
    for (uint32_t repairs = 1; error < draft->lexemes->len; repairs++) {
        const Repair repair = find_repair(draft, error);
        const bool is_trusted = announce(draft, error, &repair, &last);
        if (repair.kind == REPAIR_NONE || repairs == MAX_REPAIRS ||
            draft->unit->diagnostics->has_dropped_errors) {
            give_up(draft, error);
            return;
        }
        make_repair(draft, &repair, !is_trusted);
        error = parse_from(draft, repair.position);
    }
    list_doubtful_statements(draft);
}
