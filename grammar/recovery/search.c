#include "grammar/recovery/pattern.h"

#include <string.h>

bool is_convincing(const Search *search, const Repair *repair) {
    return repair->reach >= MIN(search->error + CONVINCING, search->horizon);
}

static bool reaches_next_line(const Search *search, const Repair *repair) {
    for (uint32_t i = search->error + 1; i <= repair->reach && i < search->horizon; i++) {
        if (lexeme_at(search->draft, i)->starts_line) {
            return follows_boundary(search->draft, i);
        }
    }
    return false;
}

static bool is_about_nesting(const Draft *draft, const Habit *habit) {
    return g_strcmp0(habit->inside, draft->advice->block_opener) == 0;
}

// The offset after the block of the routine whose heading has the error, if it has one.
static uint32_t end_of_routine(const Search *search) {
    const Draft *draft = search->draft;
    uint32_t depth = 0;
    for (uint32_t i = search->error + 1; i < search->horizon; i++) {
        const SymbolNumber symbol = symbol_at(draft, i);
        depth += symbol == draft->opener;
        if (depth == 0 && (symbol == draft->terminator || lexeme_at(draft, i)->starts_line)) {
            break;
        }
        if (symbol == draft->closer && depth > 0 && --depth == 0) {
            return span_of(draft, i).end;
        }
    }
    return 0;
}

// Of a routine that starts in a block. Otherwise that block only lacks its closer.
static bool is_nested(const Search *search) {
    const Draft *draft = search->draft;
    const Repair *best = &search->best;
    if (search->is_indented) {
        const Lexeme *opener = find_opener(draft, search->error, draft->closer);
        return opener && lexeme_at(draft, search->error)->indentation > opener->indentation &&
               best->reach < search->horizon;
    }
    return !is_convincing(search, best) ||
           (best->reach < search->horizon && follows_boundary(draft, best->reach) &&
            symbol_at(draft, best->reach) != SYMBOL_END_OF_FILE);
}

// Whether the best repair is a better account of the error than a habit that has no reading.
static bool outweighs(const Search *search, HabitMatch habit) {
    const Draft *draft = search->draft;
    const Repair *best = &search->best;
    const Span changed = span_of(draft, best->position);
    if (is_about_nesting(draft, habit.habit)) {
        return !is_nested(search);
    }
    if (best->kind == REPAIR_SYNONYM && best->removed == 1 && habit.span.start < changed.start &&
        habit.span.end == changed.end) {
        return false; // the habit knows the token's context too
    }
    if (repair_has_reason(best) || repair_ends_line(draft, best)) {
        // If the repair is all before the habit, these are two mistakes.
        const bool is_before = best->position + best->removed <= search->error &&
                               habit.span.start == span_of(draft, search->error).start;
        return is_before || (repair_has_reason(best) &&
                             (is_convincing(search, best) || reaches_next_line(search, best)));
    }
    // Mending `return x;` into an assignment would parse, and hide what its author meant.
    const bool is_removed =
        best->removed > 0 && span_of(draft, best->position).start == habit.span.start;
    const bool is_at_error = habit.span.end >= gap_before(draft, search->error).end;
    return is_convincing(search, best) && !(is_at_error && (habit.is_foreign || is_removed));
}

// A small edit keeps more of the program than a skip, if it holds.
static Repair repair_for_habit(const Search *search, HabitMatch habit) {
    const Repair *best = &search->best;
    const bool holds = best->kind == REPAIR_EDIT && !habit.habit->inside &&
                       !repair_ends_line(search->draft, best) && reaches_next_line(search, best) &&
                       is_convincing(search, best);
    const uint32_t body_end =
        is_about_nesting(search->draft, habit.habit) ? end_of_routine(search) : 0;
    Repair repair = holds ? *best : find_skip(search, MAX(habit.span.end, body_end));
    repair.habit = habit;
    return repair;
}

// In `n = a // 2;`, the comment that took the ';' was meant as code.
static bool comment_ends_statement(const Draft *draft, uint32_t position) {
    const char *rest = draft->unit->source->text + gap_before(draft, position).end;
    g_autofree char *line = g_strndup(rest, strcspn(rest, "\n"));
    return g_str_has_suffix(g_strchomp(line), ";");
}

// Only one token could come next, and nothing else does as well but to put it in another's place.
static bool is_plain_omission(const Search *search) {
    const Draft *draft = search->draft;
    const Repair *best = &search->best;
    for (guint i = 0; best->has_rival && i < search->finalists->len; i++) {
        const Repair *other = &g_array_index(search->finalists, Repair, i);
        if (other->position != best->position || other->piece_count == 0) {
            return false;
        }
    }
    const char *spelling = spelling_of(draft, best->pieces[0].symbol);
    return best->is_forced && spelling && !strchr("([", spelling[0]) &&
           !repair_changes_blocks(draft, best);
}

// Such a repair needs no judge.
static bool speaks_for_itself(const Search *search) {
    Draft *draft = search->draft;
    const Repair *best = &search->best;
    const SymbolNumber symbol = best->pieces[0].symbol;
    switch (best->kind) {
    case REPAIR_HABIT:
        return repair_is_fix(best) &&
               (!best->has_rival || best->removed == 1 ||
                repair_removes_foreign_text(draft, best) || synonym_at(draft, search->error) ||
                symbol_at(draft, search->error) == SYMBOL_INVALID_TOKEN);
    case REPAIR_SYNONYM:
        // A token of the language itself may be a mere slip of the finger.
        return repair_removes_foreign_text(draft, best) ||
               (!best->has_rival && symbol != draft->terminator &&
                (best->reach < search->horizon ||
                 g_str_equal(spelling_of(draft, symbol), draft->unit->language->assignment)));
    case REPAIR_MISSPELLING:
        return !best->has_rival;
    case REPAIR_EDIT:
        if (repair_ends_line(draft, best)) {
            return !comment_ends_statement(draft, best->position);
        }
        return is_plain_omission(search);
    default:
        return false;
    }
}

static Repair skip_to_end(const Search *search) {
    const uint32_t end = draft_read(search->draft, UINT32_MAX) - 1;
    return (Repair){.kind = REPAIR_SKIP, .position = search->error, .removed = end - search->error};
}

static Repair choose(Search *search) {
    Draft *draft = search->draft;
    const Repair *best = &search->best;
    const bool is_evident = speaks_for_itself(search);
    Repair closers = is_evident ? (Repair){0} : close_by_margin(search);
    if (closers.kind != REPAIR_NONE) {
        draft->closes_by_margin = closers.is_certain = true;
        return closers;
    }
    const HabitMatch habit = find_fatal_habit(search);
    const bool goes_on = best->reach > MAX(search->error, best->position + best->removed) &&
                         repair_has_reason(best) && repair_removes_foreign_text(draft, best) &&
                         best->pieces[0].symbol != draft->terminator;
    if (habit.habit && !repair_is_fix(best) && !(is_evident && goes_on) &&
        !outweighs(search, habit)) {
        return repair_for_habit(search, habit);
    }
    if (is_evident) {
        search->best.is_certain = true;
    } else if (best->kind != REPAIR_NONE && (best->kind != REPAIR_HABIT || repair_is_fix(best)) &&
               best->kind != REPAIR_RESERVED_WORD && !repair_ends_line(draft, best)) {
        judge_finalists(search);
    }
    // Unless a block or the program was ended too early, the text is in the wrong place.
    const bool is_at_margin =
        search->is_indented && lexeme_at(draft, search->error)->indentation == 0;
    if (!best->is_certain && !repair_has_reason(best) &&
        (is_at_margin || !repair_changes_blocks(draft, best))) {
        if (is_only_choice(draft, search->error, SYMBOL_END_OF_FILE) &&
            best->position != search->error - 1) {
            return skip_to_end(search);
        }
        if (is_command_outside(draft, search->error)) {
            return find_skip(search, 0);
        }
    }
    Repair repair = best->kind == REPAIR_NONE ? find_skip(search, 0) : *best;
    if (!repair_has_reason(&repair) && !repair.is_certain) {
        repair.habit =
            explain_stray(search, MAX(search->error + 1, repair.position + repair.removed));
    }
    return repair;
}

// Then no other edit is worth trying, even if it would go further by luck.
static bool is_plainly_foreign(const Search *search) {
    const Repair *best = &search->best;
    const Draft *draft = search->draft;
    if (best->kind == REPAIR_NONE || !speaks_for_itself(search) ||
        !repair_removes_foreign_text(draft, best)) {
        return false;
    }
    const bool is_alien =
        best->kind != REPAIR_MISSPELLING && repair_removes_alien_token(draft, best);
    return is_convincing(search, best) ||
           (repair_is_fix(best) && reaches_next_line(search, best)) ||
           (is_alien && !draft->lexicon->terminals[symbol_at(draft, best->reach)].is_literal);
}

Repair find_repair(Draft *draft, uint32_t error) {
    const uint32_t statement = statement_start(draft, error - MIN(error, NEAR));
    g_autoptr(GArray) finalists = g_array_new(FALSE, FALSE, sizeof(Repair));
    Search search = {
        .draft = draft,
        .first_suspect = MAX(statement, error - MIN(error, MAX_SUSPECTS)),
        .error = error,
        .horizon = draft_read(draft, error + HORIZON),
        .finalists = finalists,
    };
    search.is_at_foreign_keyword = simulation_accepts(
        &draft->simulation, lexeme_at(draft, error)->stack, symbol_at(draft, error));
    search.is_indented = blocks_are_indented(&search);

    // A line that only lacks its terminator is too common to be doubted for the sake of a guess.
    consider_line_end(&search);
    const bool lacks_terminator = search.best.kind != REPAIR_NONE;
    consider_known_slips(&search);
    if (!lacks_terminator && !is_plainly_foreign(&search)) {
        consider_edits(&search);
    }
    return choose(&search);
}
