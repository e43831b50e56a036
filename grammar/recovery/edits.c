// The repairs that have no reason but that they may parse.
#include "grammar/recovery/search.h"

static Repair edit(uint32_t position, uint32_t removed, SymbolNumber first, SymbolNumber second) {
    return (Repair){.kind = REPAIR_EDIT,
                    .position = position,
                    .removed = removed,
                    .pieces = {{.symbol = first}, {.symbol = second}},
                    .piece_count = (uint32_t)(first != 0) + (second != 0)};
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

Repair closers_at(const Draft *draft, uint32_t position, uint32_t count) {
    const SymbolNumber line_end = draft->lexicon->rules->line_end;
    Repair repair = edit(position, 0, 0, 0);
    for (uint32_t i = 0; i < count; i++) {
        repair.pieces[repair.piece_count++].symbol = draft->closer;
        if (line_end) {
            repair.pieces[repair.piece_count++].symbol = line_end;
        }
    }
    return repair;
}

// A block that is opened or closed amiss may be noticed only at the end of its routine.
static void consider_block_edits(Search *search, uint32_t position) {
    Draft *draft = search->draft;
    const SymbolNumber symbol = symbol_at(draft, position);
    const bool is_near = position >= search->first_suspect;
    if (lexeme_at(draft, position)->starts_line && position < search->error) {
        if (!is_near || draft->lexicon->rules->line_end) {
            consider(search, closers_at(draft, position, 1));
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

// Two marks typed in the wrong order, as in `f(x;)`.
static void consider_swap(Search *search, uint32_t position) {
    const Draft *draft = search->draft;
    for (uint32_t i = position; i <= position + 1; i++) {
        if (i == search->horizon || !spelling_of(draft, symbol_at(draft, i)) ||
            lexeme_at(draft, i)->starts_line) {
            return;
        }
    }
    Repair repair = edit(position, 2, 0, 0);
    repair.pieces[repair.piece_count++] = (Piece){.first = position + 1, .end = position + 2};
    repair.pieces[repair.piece_count++] = (Piece){.first = position, .end = position + 1};
    consider(search, repair);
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
    consider_swap(search, error);
    const Lexicon *lexicon = search->draft->lexicon;
    consider(search,
             edit(error, 0, terminal_spelled(lexicon, "("), terminal_spelled(lexicon, ")")));
    for (uint32_t count = 1; count <= MAX_CLOSERS; count++) {
        consider(search, closers_at(search->draft, error, count));
    }
    for (uint32_t back = 0; back <= MIN(error, FAR); back++) {
        consider_block_edits(search, error - back);
    }
    if (!is_convincing(search, &search->best) && !search->best.is_forced) {
        consider_two_insertions(search);
    }
}
