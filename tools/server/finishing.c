#include "tools/server/finishing.h"

#include "grammar/advice/advice.h"

// These bound the work on a file that is no program at all.
enum {
    MAX_SUPPLIED = 100, // tokens in a row
    MAX_BREAKS = 1000,
};

typedef struct {
    Simulation *simulation;
    const Lexicon *lexicon;
    SymbolNumber closer; // of a block
    GArray *choices;     // SymbolNumber: the likeliest to end a phrase first
    Stack stack;
    uint32_t break_count;
} Finisher;

static bool is_operator(const Language *language, const char *spelling) {
    for (Operator op = 0; op < OPERATOR_COUNT; op++) {
        if (g_strcmp0(language->operators[op].spelling, spelling) == 0) {
            return true;
        }
    }
    return false;
}

// An operator is never needed, and would only call for more.
static GArray *list_choices(const Language *language, SymbolNumber closer) {
    const Lexicon *lexicon = language->front_end->lexicon;
    const SymbolNumber first[] = {
        terminal_spelled(lexicon, ")"),
        terminal_spelled(lexicon, "]"),
        terminal_spelled(lexicon, ";"),
        lexicon->rules->line_end,
        closer,
        lexicon->rules->integer,
        lexicon->rules->name,
        // Sarapatel needs a routine, and no number of `var`s will do.
        terminal_spelled(lexicon, ">>"),
    };
    GArray *choices = g_array_new(FALSE, FALSE, sizeof(SymbolNumber));
    g_array_append_vals(choices, first, G_N_ELEMENTS(first));
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; lexicon->terminals[symbol].name; symbol++) {
        const char *spelling = lexicon->terminals[symbol].spelling;
        if (spelling && !is_operator(language, spelling)) {
            g_array_append_val(choices, symbol);
        }
    }
    return choices;
}

// SYMBOL_END_OF_FILE once the program is whole.
static SymbolNumber choose(const Finisher *finisher, Stack stack) {
    if (simulation_accepts(finisher->simulation, stack, SYMBOL_END_OF_FILE)) {
        return SYMBOL_END_OF_FILE;
    }
    for (guint i = 0; i < finisher->choices->len; i++) {
        const SymbolNumber symbol = g_array_index(finisher->choices, SymbolNumber, i);
        if (simulation_accepts(finisher->simulation, stack, symbol)) {
            return symbol;
        }
    }
    return SYMBOL_END_OF_FILE;
}

static const char *text_for(const Lexicon *lexicon, SymbolNumber symbol) {
    if (lexicon->terminals[symbol].spelling) {
        return lexicon->terminals[symbol].spelling;
    }
    if (symbol == lexicon->rules->line_end) {
        return "\n";
    }
    return symbol == lexicon->rules->name ? "unwritten" : "1";
}

// Shifts `symbol`, after any tokens that it takes; or else passes over it. Where a line ends, these
// are added to `text`. A mistake within a line is left for recovery, and closes no block.
static void take(Finisher *finisher, SymbolNumber symbol, bool is_at_line_end, GString *text) {
    Simulation *simulation = finisher->simulation;
    const gsize length = text->len;
    Stack stack = finisher->stack;
    Stack after = simulate(simulation, stack, symbol, 0);
    finisher->break_count += after == STACK_REJECTED;
    for (uint32_t i = 0;
         after == STACK_REJECTED && i < MAX_SUPPLIED && finisher->break_count < MAX_BREAKS; i++) {
        const SymbolNumber supplied = choose(finisher, stack);
        if (supplied == SYMBOL_END_OF_FILE || (supplied == finisher->closer && !is_at_line_end)) {
            break;
        }
        g_string_append_printf(text, " %s ", text_for(finisher->lexicon, supplied));
        stack = simulate(simulation, stack, supplied, 0);
        after = simulate(simulation, stack, symbol, 0);
    }
    if (after == STACK_REJECTED || !is_at_line_end) {
        g_string_truncate(text, length);
    }
    finisher->stack = after == STACK_REJECTED ? finisher->stack : after;
}

GString *finish_lines(Index *index) {
    const FrontEnd *front_end = index->language->front_end;
    const SymbolNumber closer =
        terminal_spelled(front_end->lexicon, front_end->advice->block_closer);
    g_autoptr(GArray) choices = list_choices(index->language, closer);
    Finisher finisher = {&index->simulation, front_end->lexicon, closer, choices, STACK_INITIAL, 0};
    const char *source = index->source->text;
    GString *text = g_string_sized_new(index->source->length + 1);
    uint32_t copied = 0;
    for (guint i = 0; i < index->words->len; i++) {
        Word *word = word_at(index, i);
        const bool is_at_line_end = memchr(source + copied, '\n', word->span.start + 1 - copied) ||
                                    (copied > 0 && source[copied - 1] == '\n');
        take(&finisher, word->terminal, is_at_line_end, text);
        word->stack = finisher.stack;
        word->shift = (uint32_t)text->len - copied;
        g_string_append_len(text, source + copied, word->span.end - copied);
        copied = word->span.end;
    }
    take(&finisher, SYMBOL_END_OF_FILE, true, text);
    return g_string_append(text, source + copied);
}
