#include "grammar/recovery/recovery.h"

#include "grammar/recovery/wording.h"

// Some repairs draw no error, so the limit on errors alone would not bound the work.
enum {
    MAX_REPAIRS = 4 * MAX_ERRORS
};

static void add_damage(const Draft *draft, Span span) {
    g_array_append_val(draft->unit->damage, span);
}

// Parses from `position`, and returns that of the next error, or one past the end of the file.
static uint32_t parse_from(Draft *draft, uint32_t position) {
    Simulation *simulation = &draft->simulation;
    Stack stack = position == 0 ? STACK_INITIAL : lexeme_at(draft, position)->stack;
    for (; position < draft_read(draft, position + 1); position++) {
        Lexeme *lexeme = lexeme_at(draft, position);
        lexeme->stack = stack;
        stack = simulate(simulation, stack, lexeme->token.symbol, position);
        lexeme->starts_statement =
            stack != STACK_REJECTED && stack_starts(simulation, stack, SYMBOL_ERROR_TOKEN);
        if (stack == STACK_REJECTED) {
            break;
        }
    }
    return position;
}

static bool is_on_same_line(const Draft *draft, uint32_t first, uint32_t last) {
    while (last > first && !lexeme_at(draft, last)->starts_line) {
        last--;
    }
    return last == first;
}

static bool follows_a_lexical_error(const Draft *draft, uint32_t error, const Repair *repair) {
    const bool is_midway = !follows_boundary(draft, error);
    if (!repair_has_reason(repair) &&
        (lexeme_at(draft, repair->position)->is_refused || lexeme_at(draft, error)->is_refused ||
         lexeme_at(draft, error - is_midway)->is_refused)) {
        return true;
    }
    // An unclosed string or comment may have swallowed what the parser misses.
    const GArray *damage = draft->unit->damage;
    for (guint i = 0; i < damage->len; i++) {
        const Span span = g_array_index(damage, Span, i);
        if (span.end == span_of(draft, error).end ||
            (is_midway && spans_touch(span, gap_before(draft, error)))) {
            return true;
        }
    }
    return false;
}

static bool follows_a_repair(const Draft *draft, uint32_t error, const Repair *repair) {
    const uint32_t position = repair->position;
    if (repair->kind == REPAIR_RESERVED_WORD) {
        return g_hash_table_contains(draft->reserved_names, name_at(draft, position));
    }
    if (repair->kind == REPAIR_EDIT && repair->inserted[0] == draft->closer) {
        const Lexeme *opener = find_opener(draft, position, draft->closer);
        if (opener && span_length(opener->token.span) == 0) {
            return true;
        }
    }
    for (uint32_t i = statement_start(draft, error); i <= error; i++) {
        const Lexeme *earlier = lexeme_at(draft, i);
        // As with the commas of `f(a, b, c)`.
        const bool is_repeated = earlier->is_supplied && repair->kind == REPAIR_SYNONYM &&
                                 earlier->token.symbol == repair->inserted[0] &&
                                 is_on_same_line(draft, i, error);
        if (earlier->is_doubtful || is_repeated) {
            return true;
        }
    }
    return false;
}

// The scanner cannot know that the accent of `então` is the least of its faults.
static void withdraw_misreadings(const Draft *draft, const Repair *repair) {
    for (uint32_t i = repair->position; i < repair->position + repair->removed; i++) {
        if (lexeme_at(draft, i)->is_refused && repair_has_reason(repair)) {
            diagnostics_withdraw(draft->unit->diagnostics, span_of(draft, i));
        }
    }
}

// Whether the checker may take the mended statement for the author's. Where a token of the language
// was changed or added, the true mistake may have been another.
static bool is_trusted(const Draft *draft, const Repair *repair) {
    const bool is_foreign =
        repair->removed > 1 ||
        (repair->removed == 1 && !spelling_of(draft, symbol_at(draft, repair->position)));
    const bool is_assignment =
        g_strcmp0(spelling_of(draft, repair->inserted[0]), draft->unit->language->assignment) == 0;
    return repair_is_certain(draft, repair) &&
           (is_foreign || is_assignment || repair_ends_line(draft, repair));
}

static void make_repair(Draft *draft, const Repair *repair) {
    const uint32_t position = repair->position;
    const Token first = lexeme_at(draft, position)->token;
    const bool is_guess = !is_trusted(draft, repair);
    if (repair->removed > 0 && is_guess) {
        add_damage(draft, span_join(first.span, span_of(draft, position + repair->removed - 1)));
    }
    if (repair->kind == REPAIR_RESERVED_WORD) {
        g_hash_table_add(draft->reserved_names, (gpointer)name_at(draft, position));
    }
    if (repair->kind == REPAIR_PARENTHESES) {
        const SymbolNumber closer = terminal_spelled(draft->lexicon, ")");
        draft_splice(draft, repair->closed_at, 0, &closer, 1);
    }
    draft_splice(draft, position, repair->removed, repair->inserted, repair->inserted_count);
    const bool ends_statement = repair->inserted_count == 0 && !follows_boundary(draft, position);
    lexeme_at(draft, position - ends_statement)->is_doubtful |= is_guess;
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
        add_damage(draft, span_join(span_of(draft, first), span_of(draft, i)));
    }
}

static void give_up(Draft *draft, uint32_t error) {
    const SymbolNumber ending[] = {SYMBOL_ERROR_TOKEN, SYMBOL_END_OF_FILE};
    draft_splice(draft, error, 0, ending, G_N_ELEMENTS(ending));
    g_array_set_size(draft->lexemes, error + G_N_ELEMENTS(ending));
    draft->is_abandoned = true;
}

void mend_draft(Draft *draft) {
    uint32_t error = parse_from(draft, 0);
    for (uint32_t repairs = 1; error < draft->lexemes->len; repairs++) {
        const Repair repair = find_repair(draft, error);
        // One mistake draws one error, however many repairs it takes.
        if (!follows_a_lexical_error(draft, error, &repair) &&
            !follows_a_repair(draft, error, &repair)) {
            withdraw_misreadings(draft, &repair);
            report_repair(draft, error, &repair);
        }
        if (repair.kind == REPAIR_NONE || repairs == MAX_REPAIRS ||
            draft->unit->diagnostics->has_dropped_errors) {
            give_up(draft, error);
            return;
        }
        make_repair(draft, &repair);
        error = parse_from(draft, repair.position);
    }
    list_doubtful_statements(draft);
}
