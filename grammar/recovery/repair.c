#include "grammar/recovery/repair.h"

bool repair_has_reason(const Repair *repair) {
    return repair->habit.habit || (repair->kind > REPAIR_NONE && repair->kind < REPAIR_PARENTHESES);
}

bool repair_removes_foreign_text(const Draft *draft, const Repair *repair) {
    return repair->removed > 1 ||
           (repair->removed == 1 && !spelling_of(draft, symbol_at(draft, repair->position)));
}

bool repair_ends_line(const Draft *draft, const Repair *repair) {
    return repair->removed == 0 && repair->inserted[0] == draft->terminator &&
           (lexeme_at(draft, repair->position)->starts_line ||
            symbol_at(draft, repair->position) == SYMBOL_END_OF_FILE);
}

bool repair_is_certain(const Draft *draft, const Repair *repair) {
    const SymbolNumber symbol = repair->inserted[0];
    const bool is_single = repair->inserted_count == 1 && spelling_of(draft, symbol);
    const bool is_punctuation = is_single && !is_reserved_word(draft, symbol);
    const bool is_foreign = repair_removes_foreign_text(draft, repair);
    switch (repair->kind) {
    case REPAIR_HABIT:
        return is_foreign && !repair->habit.habit->inside &&
               (is_punctuation || (is_single && symbol == draft->closer));
    case REPAIR_SYNONYM:
        // A token of the language itself may be a mere slip of the finger.
        return is_foreign || (!repair->has_rival && symbol != draft->terminator);
    case REPAIR_MISSPELLING:
        return true;
    case REPAIR_EDIT:
        return repair->removed == 0 && is_punctuation && !repair->habit.habit &&
               symbol != draft->opener && symbol != draft->closer &&
               (!repair->has_rival || repair_ends_line(draft, repair));
    default:
        return false;
    }
}

// An operator or a bracket that was changed or added may yet hide another mistake, which would
// then show as a wrong type.
bool repair_is_trusted(const Draft *draft, const Repair *repair) {
    const char *spelling = spelling_of(draft, repair->inserted[0]);
    return repair_is_certain(draft, repair) &&
           (repair_removes_foreign_text(draft, repair) || repair_ends_line(draft, repair) ||
            g_str_equal(spelling, draft->unit->language->assignment) || g_str_equal(spelling, ":"));
}
