#include "grammar/recovery/repair.h"

bool repair_has_reason(const Repair *repair) {
    return repair->habit.habit || (repair->kind > REPAIR_NONE && repair->kind < REPAIR_EDIT);
}

bool repair_removes_foreign_text(const Draft *draft, const Repair *repair) {
    return repair->removed > 1 ||
           (repair->removed == 1 && !spelling_of(draft, symbol_at(draft, repair->position)));
}

bool repair_ends_line(const Draft *draft, const Repair *repair) {
    return repair->removed == 0 && repair->piece_count == 1 && repair->pieces[0].symbol == draft->terminator &&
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
