// Tries a repair on a copy of the stack, and ranks it: by how far the parse then goes, then by how
// natural the result looks, then by how likely a slip it undoes.
#include "grammar/recovery/pattern.h"

// The cost of each part of an edit, which decides among edits that parse equally well. A repair
// with a reason costs less than any.
enum {
    COST_CLOSING = 8,       // a closing bracket, or a terminator at the end of a line
    COST_DECLARED_NAME = 9, // which spares the uses of a name that was lost
    COST_SYMBOL = 10,
    COST_DELETION = 11,
    COST_LITERAL = 12,
    COST_OPENING = 12,
    COST_NAME = 13,
    COST_SPLITTING_A_LINE = 14,
    COST_SWAP = 15,
    COST_BEFORE_ERROR = 3,
};

static uint32_t insertion_cost(Draft *draft, SymbolNumber symbol, uint32_t position) {
    if (symbol == draft->lexicon->rules->name) {
        return declares_a_name(draft, position) ? COST_DECLARED_NAME : COST_NAME;
    }
    if (symbol == draft->terminator) {
        return lexeme_at(draft, position)->starts_line ? COST_CLOSING : COST_SPLITTING_A_LINE;
    }
    if (draft->lexicon->terminals[symbol].is_literal) {
        return COST_LITERAL;
    }
    if (symbol == draft->opener || g_strcmp0(spelling_of(draft, symbol), "(") == 0) {
        return COST_OPENING;
    }
    return opener_of(draft, symbol) ? COST_CLOSING : COST_SYMBOL;
}

static uint32_t cost_of(const Search *search, const Repair *repair) {
    if (repair_is_fix(repair)) {
        return repair->removed == 1; // one that knows more of the context comes first
    }
    if (repair->kind < REPAIR_EDIT) {
        return 1 + repair->kind +
               (repair->kind == REPAIR_SYNONYM &&
                !repair_removes_foreign_text(search->draft, repair));
    }
    if (repair->pieces[0].end > 0) {
        return COST_SWAP;
    }
    uint32_t cost = repair->removed * COST_DELETION;
    for (uint32_t i = 0; i < repair->piece_count; i++) {
        cost += insertion_cost(search->draft, repair->pieces[i].symbol, repair->position);
    }
    return cost + (repair->position < search->error ? COST_BEFORE_ERROR : 0);
}

// Whoever writes one foreign word writes many, so from `first` on they are read as meant, if that
// fits.
static SymbolNumber symbol_meant(const Search *search, Stack stack, uint32_t position,
                                 uint32_t first) {
    Draft *draft = search->draft;
    const SymbolNumber synonym = position >= first ? synonym_at(draft, position) : 0;
    const Stack after =
        synonym ? simulate(&draft->simulation, stack, synonym, position) : STACK_REJECTED;
    const bool fits =
        after != STACK_REJECTED && position + 1 < search->horizon &&
        (synonym_at(draft, position + 1) || lexeme_at(draft, position + 1)->starts_line ||
         simulation_accepts(&draft->simulation, after, symbol_at(draft, position + 1)));
    return fits ? synonym : symbol_at(draft, position);
}

// Leaves in `*stack` the last stack that was not rejected. Whoever forgets one terminator forgets
// many, so those that later lines lack are supplied on the way.
static uint32_t advance(const Search *search, Stack *stack, uint32_t position,
                        uint32_t first_foreign) {
    Draft *draft = search->draft;
    Simulation *simulation = &draft->simulation;
    for (; position < search->horizon; position++) {
        Stack next = simulate(simulation, *stack,
                              symbol_meant(search, *stack, position, first_foreign), position);
        if (next == STACK_REJECTED && position > search->error &&
            starts_fresh_line(draft, position)) {
            next = simulate(simulation, *stack, draft->terminator, position);
            next = simulate(simulation, next, symbol_meant(search, next, position, first_foreign),
                            position);
            simulation->mistake_count += next != STACK_REJECTED;
        }
        if (next == STACK_REJECTED) {
            break;
        }
        *stack = next;
    }
    return position;
}

uint32_t parse_ahead(const Search *search, Stack stack, uint32_t position) {
    Simulation *simulation = &search->draft->simulation;
    const uint32_t kept = simulation->frame_count;
    position = advance(search, &stack, position, search->error + 1);
    simulation->frame_count = kept;
    return position;
}

// A sign is written against its operand: `n - 2` does not lack a token before its '-'.
static bool makes_a_loose_sign(Draft *draft, Stack stack, uint32_t position) {
    return g_strcmp0(spelling_of(draft, symbol_at(draft, position)), "-") == 0 &&
           text_at(draft, position)[1] == ' ' &&
           simulation_accepts(&draft->simulation, stack, draft->lexicon->rules->integer);
}

// What a repair keeps may hold the next mistake, which is then its reach.
static Stack try_pieces(const Search *search, Repair *repair) {
    Draft *draft = search->draft;
    Simulation *simulation = &draft->simulation;
    Stack stack = lexeme_at(draft, repair->position)->stack;
    for (uint32_t i = 0; i < repair->piece_count && stack != STACK_REJECTED; i++) {
        const Piece *piece = &repair->pieces[i];
        if (piece->symbol) {
            stack = simulate(simulation, stack, piece->symbol, repair->position);
        }
        for (uint32_t kept = piece->first; kept < piece->end && stack != STACK_REJECTED; kept++) {
            stack = simulate(simulation, stack, symbol_at(draft, kept), repair->position);
            const bool is_other_mistake =
                kept > search->error ||
                (kept == piece->first && symbol_at(draft, kept) == SYMBOL_INVALID_TOKEN);
            repair->reach = stack == STACK_REJECTED && is_other_mistake ? kept : 0;
        }
    }
    return stack;
}

static void try_out(const Search *search, Repair *repair) {
    Draft *draft = search->draft;
    Simulation *simulation = &draft->simulation;
    const uint32_t kept = simulation->frame_count;
    const uint32_t next = repair->position + repair->removed;
    simulation->mistake_count = 0;
    Stack stack = try_pieces(search, repair);
    if (stack != STACK_REJECTED) {
        repair->oddities = repair->removed == 0 && makes_a_loose_sign(draft, stack, next);
        // The word at the error is the repair's to mend, unless that is about the token just
        // before.
        const bool is_adjacent =
            next == search->error && repair->removed + repair->piece_count == 1;
        repair->reach = advance(search, &stack, next, search->error + !is_adjacent);
    }
    repair->oddities += simulation->mistake_count;
    repair->is_forced = repair->removed == 0 && repair->piece_count == 1 &&
                        repair->reach > MAX(next, search->error) + 1 &&
                        is_only_choice(draft, next, repair->pieces[0].symbol);
    simulation->frame_count = kept;
}

// Whether a repair that gets no further than its own tokens is right all the same, and only meets
// the next mistake at once: `a && !b`.
static bool is_stopped_by_another(const Search *search, const Repair *repair) {
    const Draft *draft = search->draft;
    if (repair->reach < search->error) {
        return false;
    }
    const SymbolNumber name = draft->lexicon->rules->name;
    const SymbolNumber next = symbol_at(draft, repair->reach);
    const bool is_inside = repair->reach < repair->position + repair->removed;
    if (repair_ends_line(draft, repair)) {
        return synonym_at(draft, repair->reach) || is_reserved_word(draft, next) ||
               count_matching(search, repair->reach, "TYPE, var, let");
    }
    if (repair->reach == search->error) {
        return repair_is_fix(repair) &&
               (is_inside ? next == SYMBOL_INVALID_TOKEN
                          : count_matching(search, repair->reach, "EOL TYPE") > 0);
    }
    const bool is_foreign = repair_has_reason(repair) && repair_removes_foreign_text(draft, repair);
    if (repair_is_fix(repair)) {
        return is_foreign || is_inside || next == name || next == draft->opener ||
               next == SYMBOL_INVALID_TOKEN;
    }
    const bool may_be_a_name = repair->position < search->error &&
                               symbol_at(draft, repair->position) == name &&
                               !synonym_at(draft, repair->reach);
    return is_foreign && repair->piece_count > 0 && !may_be_a_name;
}

// A mere guess must at least see its statement to the end, or to a stray character.
static bool is_credible(const Search *search, const Repair *repair) {
    Draft *draft = search->draft;
    const uint32_t resumed = MAX(search->error, repair->position + repair->removed);
    if (repair->reach == search->horizon) {
        return true;
    }
    if (repair->reach <= resumed) {
        return is_stopped_by_another(search, repair);
    }
    if (repair->kind < REPAIR_EDIT || repair->is_forced || repair_ends_line(draft, repair)) {
        return true;
    }
    for (uint32_t i = resumed + 1; i <= repair->reach; i++) {
        if (follows_boundary(draft, i) ||
            (i > resumed + 2 && symbol_at(draft, i) == SYMBOL_INVALID_TOKEN)) {
            return true;
        }
    }
    return false;
}

// A habit of several tokens may build on an earlier repair.
static bool undoes_a_repair(const Draft *draft, const Repair *repair) {
    const bool builds = repair->kind == REPAIR_HABIT && repair->removed > 1;
    for (uint32_t i = repair->position; i < repair->position + repair->removed; i++) {
        if ((lexeme_at(draft, i)->is_supplied && !builds) ||
            symbol_at(draft, i) == SYMBOL_END_OF_FILE) {
            return true;
        }
    }
    return false;
}

static bool spares_a_foreign_keyword(const Search *search, const Repair *repair) {
    const bool removes_it = repair->position + repair->removed > search->error &&
                            !is_kept(search->error, repair->pieces, repair->piece_count);
    return search->is_at_foreign_keyword && !removes_it &&
           !(repair_ends_line(search->draft, repair) &&
             !simulation_accepts(&search->draft->simulation,
                                 lexeme_at(search->draft, search->error)->stack,
                                 synonym_at(search->draft, search->error)));
}

// Where mistakes are dense, a wrong edit can swallow the next one by luck and so go a little
// further than the right one. Having a reason is worth more than that.
static uint32_t merit_of(const Search *search, const Repair *repair) {
    if (repair->reach == search->horizon) {
        return UINT32_MAX;
    }
    return repair->reach + (repair_has_reason(repair) || repair->is_forced ? CONVINCING : 0);
}

void consider(Search *search, Repair repair) {
    Repair *best = &search->best;
    if (undoes_a_repair(search->draft, &repair) || spares_a_foreign_keyword(search, &repair)) {
        return;
    }
    try_out(search, &repair);
    const uint32_t merit = merit_of(search, &repair);
    if (merit < merit_of(search, best) || !is_credible(search, &repair)) {
        return;
    }
    if (repair_has_reason(&repair)) {
        repair.oddities = 0;
    } else if (search->is_indented) {
        repair.oddities += count_misplaced_lines(search, &repair);
    }
    repair.cost = cost_of(search, &repair);
    if (merit > merit_of(search, best)) {
        g_array_set_size(search->finalists, 0);
    }
    g_array_append_val(search->finalists, repair);
    if (merit > merit_of(search, best) || repair.oddities < best->oddities) {
        *best = repair;
    } else if (repair.oddities == best->oddities && repair.cost < best->cost) {
        repair.has_rival = best->cost - repair.cost < CLEAR_MARGIN;
        *best = repair;
    } else if (repair.oddities == best->oddities) {
        best->has_rival |= repair.cost - best->cost < CLEAR_MARGIN;
    }
}
