// Finds a repair by trial: each candidate is made on a copy of the stack, and the one that lets
// the parse go furthest wins.
#include "grammar/recovery/repair.h"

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
    COST_PARENTHESES = 15,
    COST_BEFORE_ERROR = 3,
    CLEAR_MARGIN = 12, // an edit that costs this much more than another is no rival to it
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
    if (repair->kind < REPAIR_PARENTHESES) {
        return repair->kind;
    }
    if (repair->kind == REPAIR_PARENTHESES) {
        return COST_PARENTHESES;
    }
    uint32_t cost = repair->removed * COST_DELETION;
    for (uint32_t i = 0; i < repair->inserted_count; i++) {
        cost += insertion_cost(search->draft, repair->inserted[i], repair->position);
    }
    return cost + (repair->position < search->error ? COST_BEFORE_ERROR : 0);
}

// Leaves in `*stack` the last stack that was not rejected.
static uint32_t advance(const Search *search, Stack *stack, uint32_t position) {
    Draft *draft = search->draft;
    for (; position < search->horizon; position++) {
        const Stack next =
            simulate(&draft->simulation, *stack, symbol_at(draft, position), position);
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
    position = advance(search, &stack, position);
    simulation->frame_count = kept;
    return position;
}

static void try_out(const Search *search, Repair *repair) {
    Draft *draft = search->draft;
    Simulation *simulation = &draft->simulation;
    const uint32_t kept = simulation->frame_count;
    simulation->mistake_count = 0;
    Stack stack = lexeme_at(draft, repair->position)->stack;
    for (uint32_t i = 0; i < repair->inserted_count; i++) {
        stack = simulate(simulation, stack, repair->inserted[i], repair->position);
    }
    if (stack != STACK_REJECTED) {
        repair->reach = advance(search, &stack, repair->position + repair->removed);
    }
    if (repair->kind == REPAIR_PARENTHESES && repair->reach > repair->position) {
        repair->closed_at = repair->reach;
        stack = simulate(simulation, stack, terminal_spelled(draft->lexicon, ")"), repair->reach);
        repair->reach = stack == STACK_REJECTED ? 0 : advance(search, &stack, repair->reach);
    }
    repair->oddities = simulation->mistake_count;
    simulation->frame_count = kept;
}

// An edit with no known reason must at least see its statement to the end, or to a stray character.
static bool is_credible(const Search *search, const Repair *repair) {
    const Draft *draft = search->draft;
    const uint32_t resumed = MAX(search->error, repair->position + repair->removed);
    if (repair->reach == search->horizon) {
        return true;
    }
    if (repair->reach <= resumed) {
        return repair->kind == REPAIR_HABIT && repair->removed > 0 && repair->inserted_count > 0 &&
               repair->reach > search->error;
    }
    if (repair->kind < REPAIR_EDIT || repair_ends_line(draft, repair)) {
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

static bool undoes_a_repair(const Draft *draft, const Repair *repair) {
    for (uint32_t i = repair->position; i < repair->position + repair->removed; i++) {
        if (lexeme_at(draft, i)->is_supplied || symbol_at(draft, i) == SYMBOL_END_OF_FILE) {
            return true;
        }
    }
    return false;
}

void consider(Search *search, Repair repair) {
    Repair *best = &search->best;
    if (undoes_a_repair(search->draft, &repair)) {
        return;
    }
    try_out(search, &repair);
    if (repair.reach < best->reach || !is_credible(search, &repair)) {
        return;
    }
    if (repair_has_reason(&repair)) {
        repair.oddities = 0;
    } else if (search->is_indented) {
        repair.oddities += count_misplaced_lines(search, &repair);
    }
    repair.cost = cost_of(search, &repair);
    if (repair.reach > best->reach || repair.oddities < best->oddities) {
        *best = repair;
    } else if (repair.oddities == best->oddities) {
        const uint32_t margin = MAX(repair.cost, best->cost) - MIN(repair.cost, best->cost);
        const bool has_rival =
            margin < CLEAR_MARGIN || (best->has_rival && repair.cost >= best->cost);
        *best = repair.cost < best->cost ? repair : *best;
        best->has_rival = has_rival;
    }
}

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

bool repair_ends_line(const Draft *draft, const Repair *repair) {
    return repair->removed == 0 && repair->inserted[0] == draft->terminator &&
           (lexeme_at(draft, repair->position)->starts_line ||
            symbol_at(draft, repair->position) == SYMBOL_END_OF_FILE);
}

bool repair_is_certain(const Draft *draft, const Repair *repair) {
    const SymbolNumber symbol = repair->inserted[0];
    const char *spelling = spelling_of(draft, symbol);
    switch (repair->kind) {
    case REPAIR_HABIT:
        return repair->habit.is_foreign && !repair->habit.habit->inside &&
               repair->inserted_count == 1 &&
               (!is_reserved_word(draft, symbol) || symbol == draft->closer);
    case REPAIR_SYNONYM:
        // A token of the language itself may be a mere slip of the finger.
        return (!repair->has_rival && symbol != draft->terminator) || repair->removed > 1 ||
               !spelling_of(draft, symbol_at(draft, repair->position));
    case REPAIR_MISSPELLING:
        return true;
    case REPAIR_EDIT:
        return repair->removed == 0 && repair->inserted_count == 1 && spelling &&
               g_ascii_ispunct(spelling[0]) && symbol != draft->opener && symbol != draft->closer &&
               (!repair->has_rival || repair_ends_line(draft, repair));
    default:
        return false;
    }
}

static void consider_all(Search *search) {
    const uint32_t error = search->error;
    consider_known_slips(search);
    for (uint32_t position = error + 1; position-- > search->first_suspect;) {
        consider_single_edits(search, position);
    }
    consider_parentheses(search);
    consider_closers(search, error, MAX_INSERTED);
    for (uint32_t back = 0; back <= MIN(error, FAR); back++) {
        consider_block_edits(search, error - back);
    }
    if (search->best.reach < MIN(error + CONVINCING, search->horizon)) {
        consider_two_insertions(search);
    }
}

static bool reaches_next_line(const Search *search, const Repair *repair) {
    for (uint32_t i = search->error + 1; i <= repair->reach; i++) {
        if (lexeme_at(search->draft, i)->starts_line) {
            return follows_boundary(search->draft, i);
        }
    }
    return false;
}

// Whether the best repair is a better account of the error than a habit that cannot be mended.
static bool outweighs(const Search *search, HabitMatch fatal) {
    const Repair *best = &search->best;
    if (best->kind == REPAIR_NONE) {
        return false;
    }
    const bool is_convincing = best->reach >= MIN(search->error + CONVINCING, search->horizon);
    if (repair_has_reason(best)) {
        return is_convincing || reaches_next_line(search, best);
    }
    // Mending `return x;` into an assignment would parse, and hide what its author meant.
    const bool is_removed =
        best->removed > 0 && span_of(search->draft, best->position).start == fatal.span.start;
    const bool is_at_error = fatal.span.end >= gap_before(search->draft, search->error).end;
    return is_convincing && !(is_at_error && (fatal.is_foreign || is_removed));
}

Repair find_repair(Draft *draft, uint32_t error) {
    Search search = {
        .draft = draft,
        .first_suspect =
            MAX(statement_start(draft, error - MIN(error, NEAR)), error - MIN(error, MAX_SUSPECTS)),
        .error = error,
        .horizon = draft_read(draft, error + HORIZON),
    };
    search.is_indented = blocks_are_indented(&search);
    consider_all(&search);
    const HabitMatch fatal = find_fatal_habit(&search);
    Repair repair = search.best;
    if (fatal.habit && !outweighs(&search, fatal)) {
        repair = find_skip(&search);
        repair.habit = fatal;
        return repair;
    }
    if (repair.kind == REPAIR_NONE) {
        repair = find_skip(&search);
    }
    if (repair.kind == REPAIR_NONE || repair.kind >= REPAIR_EDIT) {
        repair.habit = explain_stray(&search, MAX(error + 1, repair.position + repair.removed));
    }
    return repair;
}
