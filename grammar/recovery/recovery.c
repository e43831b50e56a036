#include "grammar/recovery/recovery.h"

#include "grammar/recovery/echo.h"
#include "grammar/recovery/search.h"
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
        lexeme->starts_statement = stack != STACK_REJECTED && starts_statement(draft, stack);
        if (stack == STACK_REJECTED) {
            break;
        }
    }
    return position;
}

// The scanner cannot know that the accent of `então` is the least of its faults.
static void withdraw_misreadings(const Draft *draft, const Repair *repair) {
    for (uint32_t i = repair->position; i < repair->position + repair->removed; i++) {
        const bool is_explained = repair->habit.habit
                                      ? span_of(draft, i).start < repair->habit.span.end
                                      : repair_has_reason(repair);
        if (lexeme_at(draft, i)->is_refused && is_explained) {
            diagnostics_withdraw(draft->unit->diagnostics, span_of(draft, i));
        }
    }
}

static void make_repair(Draft *draft, const Repair *repair) {
    const uint32_t position = repair->position;
    const Token first = lexeme_at(draft, position)->token;
    const bool is_guess = !repair_is_trusted(draft, repair);
    if (repair->removed > 0 && is_guess) {
        add_damage(draft, span_join(first.span, span_of(draft, position + repair->removed - 1)));
    }
    if (repair->habit.habit && is_guess) {
        add_damage(draft, repair->habit.span);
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
    Repair previous = {0};
    uint32_t error = parse_from(draft, 0);
    for (uint32_t repairs = 1; error < draft->lexemes->len; repairs++) {
        const Repair repair = find_repair(draft, error);
        if (!is_echo(draft, error, &repair, &previous)) {
            withdraw_misreadings(draft, &repair);
            report_repair(draft, error, &repair);
        }
        if (repair.kind == REPAIR_NONE || repairs == MAX_REPAIRS ||
            draft->unit->diagnostics->has_dropped_errors) {
            give_up(draft, error);
            return;
        }
        make_repair(draft, &repair);
        previous = repair;
        error = parse_from(draft, repair.position);
    }
    list_doubtful_statements(draft);
}
