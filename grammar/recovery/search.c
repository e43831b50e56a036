#include "grammar/recovery/search.h"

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

// Whether the best repair is a better account of the error than a habit that has no reading.
static bool outweighs(const Search *search, HabitMatch habit) {
    const Draft *draft = search->draft;
    const Repair *best = &search->best;
    const Span changed = span_of(draft, best->position);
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
    Repair repair = holds ? *best : find_skip(search, habit.span.end);
    repair.habit = habit;
    return repair;
}

Repair find_repair(Draft *draft, uint32_t error) {
    const uint32_t statement = statement_start(draft, error - MIN(error, NEAR));
    Search search = {
        .draft = draft,
        .first_suspect = MAX(statement, error - MIN(error, MAX_SUSPECTS)),
        .error = error,
        .horizon = draft_read(draft, error + HORIZON),
    };
    search.is_indented = blocks_are_indented(&search);

    // A line that only lacks its terminator is too common to be doubted for the sake of a guess.
    consider_line_end(&search);
    const bool lacks_terminator = search.best.kind != REPAIR_NONE;
    consider_known_slips(&search);
    if (!lacks_terminator) {
        consider_edits(&search);
    }

    const HabitMatch habit = find_fatal_habit(&search);
    if (habit.habit && !outweighs(&search, habit)) {
        return repair_for_habit(&search, habit);
    }
    Repair repair = search.best.kind == REPAIR_NONE ? find_skip(&search, 0) : search.best;
    if (!repair_has_reason(&repair)) {
        repair.habit = explain_stray(&search, MAX(error + 1, repair.position + repair.removed));
    }
    return repair;
}
