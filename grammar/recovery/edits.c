// The repairs that have no reason but that they may parse.
#include "grammar/recovery/search.h"

static Repair edit(uint32_t position, uint32_t removed, SymbolNumber first, SymbolNumber second) {
    return (Repair){.kind = REPAIR_EDIT,
                    .position = position,
                    .removed = removed,
                    .inserted = {first, second},
                    .inserted_count = (uint32_t)(first != 0) + (second != 0)};
}

static void consider_single_edits(Search *search, uint32_t position) {
    Draft *draft = search->draft;
    consider(search, edit(position, 1, 0, 0));
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; symbol < draft->terminal_count; symbol++) {
        if (simulation_accepts(&draft->simulation, lexeme_at(draft, position)->stack, symbol)) {
            consider(search, edit(position, 0, symbol, 0));
            consider(search, edit(position, 1, symbol, 0));
        }
    }
}

static void consider_two_insertions(Search *search) {
    Draft *draft = search->draft;
    for (SymbolNumber first = FIRST_OWN_SYMBOL; first < draft->terminal_count; first++) {
        if (simulation_accepts(&draft->simulation, lexeme_at(draft, search->error)->stack, first)) {
            for (SymbolNumber second = FIRST_OWN_SYMBOL; second < draft->terminal_count; second++) {
                consider(search, edit(search->error, 0, first, second));
            }
        }
    }
}

static void consider_closers(Search *search, uint32_t position, uint32_t most) {
    const Draft *draft = search->draft;
    const SymbolNumber line_end = draft->lexicon->rules->line_end;
    Repair repair = edit(position, 0, 0, 0);
    for (uint32_t i = 0; i < most && repair.inserted_count < MAX_INSERTED; i++) {
        repair.inserted[repair.inserted_count++] = draft->closer;
        if (line_end) {
            repair.inserted[repair.inserted_count++] = line_end;
        }
        consider(search, repair);
    }
}

// A block that is opened or closed amiss may be noticed only at the end of its routine.
static void consider_block_edits(Search *search, uint32_t position) {
    Draft *draft = search->draft;
    const SymbolNumber symbol = symbol_at(draft, position);
    const bool is_near = position >= search->first_suspect;
    if (lexeme_at(draft, position)->starts_line && position < search->error) {
        if (!is_near || draft->lexicon->rules->line_end) {
            consider_closers(search, position, 1);
        }
        if (!is_near) {
            consider(search, edit(position, 0, draft->opener, 0));
        }
    }
    if (symbol != draft->opener && symbol != draft->closer) {
        return;
    }
    if (!is_near) {
        consider_single_edits(search, position);
    }
    if (symbol == draft->closer && symbol_at(draft, position + 1) == draft->terminator) {
        consider(search, edit(position, 2, 0, 0));
    }
}

static void consider_parentheses(Search *search) {
    const Draft *draft = search->draft;
    const uint32_t start = statement_start(draft, search->error - (search->error > 0));
    for (uint32_t i = start + 1; i <= MIN(search->error, start + NEAR); i++) {
        Repair repair = edit(i, 0, terminal_spelled(draft->lexicon, "("), 0);
        repair.kind = REPAIR_PARENTHESES;
        consider(search, repair);
    }
}

void consider_line_end(Search *search) {
    if (starts_fresh_line(search->draft, search->error)) {
        consider(search, edit(search->error, 0, search->draft->terminator, 0));
    }
}

void consider_edits(Search *search) {
    const uint32_t error = search->error;
    for (uint32_t position = error + 1; position-- > search->first_suspect;) {
        consider_single_edits(search, position);
    }
    consider_parentheses(search);
    consider_closers(search, error, MAX_INSERTED);
    for (uint32_t back = 0; back <= MIN(error, FAR); back++) {
        consider_block_edits(search, error - back);
    }
    if (!is_convincing(search, &search->best)) {
        consider_two_insertions(search);
    }
}
