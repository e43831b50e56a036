#include "grammar/recovery/repair.h"

bool repair_has_reason(const Repair *repair) {
    return repair->habit.habit || (repair->kind > REPAIR_NONE && repair->kind < REPAIR_EDIT);
}

bool repair_is_fix(const Repair *repair) {
    return repair->kind == REPAIR_HABIT && repair->habit.habit->treatment == FIX;
}

static bool drops(const Repair *repair, uint32_t position) {
    return !is_kept(position, repair->pieces, repair->piece_count);
}

bool repair_removes_alien_token(const Draft *draft, const Repair *repair) {
    for (uint32_t i = repair->position; i < repair->position + repair->removed; i++) {
        if (drops(repair, i) && !spelling_of(draft, symbol_at(draft, i))) {
            return true;
        }
    }
    return false;
}

bool repair_removes_foreign_text(const Draft *draft, const Repair *repair) {
    uint32_t dropped = 0;
    for (uint32_t i = repair->position; i < repair->position + repair->removed; i++) {
        dropped += drops(repair, i);
    }
    return dropped > 1 || repair_removes_alien_token(draft, repair);
}

bool repair_ends_line(const Draft *draft, const Repair *repair) {
    return repair->removed == 0 && repair->piece_count == 1 &&
           repair->pieces[0].symbol == draft->terminator &&
           (lexeme_at(draft, repair->position)->starts_line ||
            symbol_at(draft, repair->position) == SYMBOL_END_OF_FILE);
}

static bool is_block_mark(const Draft *draft, SymbolNumber symbol) {
    return symbol == draft->opener || symbol == draft->closer;
}

bool repair_changes_blocks(const Draft *draft, const Repair *repair) {
    return is_block_mark(draft, repair->pieces[0].symbol) ||
           (repair->removed > 0 && is_block_mark(draft, symbol_at(draft, repair->position)));
}
