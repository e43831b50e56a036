// The candidates that have a reason: the habits and synonyms of grammar/advice/, misspelt reserved
// words, and reserved words used as names.
#include "grammar/advice/vocabulary.h"
#include "grammar/recovery/pattern.h"
#include "support/spelling.h"

#include <string.h>

static bool is_statement_start(const Search *search, uint32_t position) {
    const StreamToken *token = token_at(search->stream, position);
    return follows_boundary(search->stream, position) || token->starts_statement ||
           (position == search->error && token->starts_line);
}

static bool is_line_end(const TokenStream *stream, uint32_t position) {
    const SymbolNumber symbol = symbol_at(stream, position);
    return token_at(stream, position)->starts_line || symbol == SYMBOL_END_OF_FILE ||
           symbol == stream->lexicon->rules->line_end;
}

// Whether a word such as `endif` closes what starts at `position`.
static bool is_closed_by_word(const Search *search, uint32_t position) {
    for (uint32_t depth = 1; position < search->horizon; position++) {
        depth +=
            looking_at(search, position, THEN) && !looking_at(search, position, THEN " " OPENERS);
        if (looking_at(search, position, END_IF) && --depth == 0) {
            return true;
        }
    }
    return false;
}

// Such a word shows a body, and so does a second statement or a closer at the right indentation.
static bool is_before_body(const Match *match) {
    const Search *search = match->search;
    const uint32_t outer = token_at(search->stream, match->start)->indentation;
    const StreamToken *first = token_at(search->stream, match->end);
    if (looking_at(search, match->end, OPENERS)) {
        return false;
    }
    for (uint32_t i = match->end + 1; first->indentation > outer && i < search->horizon; i++) {
        const StreamToken *token = token_at(search->stream, i);
        if (!token->starts_line || token->indentation > first->indentation) {
            continue;
        }
        if (token->indentation < first->indentation) {
            return (token->indentation == outer && looking_at(search, i, CLOSERS)) ||
                   is_closed_by_word(search, match->end);
        }
        if (!looking_at(search, i, ELSE "|" OPENERS "|" CLOSERS)) {
            return true;
        }
    }
    return is_closed_by_word(search, match->end);
}

static bool is_in_context(const Match *match, Context context) {
    const Search *search = match->search;
    TokenStream *stream = search->stream;
    const uint32_t start = match->start;
    switch (context) {
    case STATEMENT_START:
        return is_statement_start(search, start);
    case WHOLE_STATEMENT:
        return is_statement_start(search, start) &&
               (is_line_end(stream, match->end) || looking_at(search, match->end, ";|" CLOSERS));
    case LINE_END:
        return is_line_end(stream, match->end);
    case IN_CONDITION:
        return looking_at(search, statement_start(stream, start), BEFORE_CONDITION);
    case FOR_PARENTHESIS:
        return is_only_choice(stream, start, terminal_spelled(stream->lexicon, "("));
    case BEFORE_BODY:
    case NOT_BEFORE_BODY:
        return is_before_body(match) == (context == BEFORE_BODY);
    case LEVEL_WITH_OPENER:
        return is_level_with_opener(stream, start);
    case ENDS_THEN_BLOCK:
        return is_level_with_opener(stream, start) &&
               find_opener(stream, start, stream->closer)->is_then;
    case INDENTED_IN_BLOCK: {
        const StreamToken *opener = find_opener(stream, start, stream->closer);
        return opener && token_at(stream, start)->indentation > opener->indentation &&
               (is_statement_start(search, start) || is_statement_start(search, start - 1));
    }
    default:
        return true;
    }
}

static bool match_habit(Match *match, const Habit *habit) {
    const Search *search = match->search;
    const TokenStream *stream = search->stream;
    return match_pattern(match, habit->written) && is_in_context(match, habit->where) &&
           (!habit->inside ||
            is_within(stream, search->error, terminal_spelled(stream->lexicon, habit->inside))) &&
           (!habit->before || looking_at(search, match->end, habit->before)) &&
           !(habit->not_before && looking_at(search, match->end, habit->not_before));
}

static void put(Repair *repair, Piece piece) {
    repair->pieces[repair->piece_count++] = piece;
}

// False if the language has no such operator.
static bool put_word(Repair *repair, const Match *match, const char *word) {
    const Lexicon *lexicon = match->search->stream->lexicon;
    Piece piece = {0};
    if (word[0] == '$') {
        piece = match->captures[word[1] - '1'];
    } else if (word[0] == '(' && word[1] == '$') {
        piece = match->captures[word[2] - '1'];
        if (looking_at(match->search, piece.first, "OPERAND") != piece.end - piece.first) {
            put(repair, (Piece){.symbol = terminal_spelled(lexicon, "(")});
            put(repair, piece);
            piece = (Piece){.symbol = terminal_spelled(lexicon, ")")};
        }
    } else if (word[0] != '\n' && !(piece.symbol = native_terminal(lexicon, word))) {
        if (!g_ascii_isalnum(word[0])) {
            return false;
        }
        piece.symbol = g_ascii_isdigit(word[0]) ? lexicon->rules->integer : lexicon->rules->name;
        g_strlcpy(piece.text, word, sizeof piece.text);
    }
    put(repair, piece);
    return true;
}

// A call may read input or change a variable, so no repair repeats one or changes their order.
static bool keeps_calls_in_order(const Search *search, const Repair *repair) {
    uint32_t last_call = 0;
    for (const Piece *piece = repair->pieces; piece < repair->pieces + repair->piece_count;
         piece++) {
        for (uint32_t i = piece->first; i + 1 < piece->end; i++) {
            if (looking_at(search, i, "NAME (")) {
                if (i <= last_call) {
                    return false;
                }
                last_call = i;
            }
        }
    }
    return true;
}

static void try_reading(Search *search, const Match *match, const Habit *habit) {
    Repair repair = {
        .kind = REPAIR_HABIT,
        .position = match->start,
        .removed = match->end - match->start,
        .habit = habit,
        .blamed = match->blamed,
        .is_exact = habit->treatment == TREAT_FIX,
    };
    g_auto(GStrv) words = g_strsplit(habit->read_as, " ", -1);
    GStrv word = words;
    while (*word && put_word(&repair, match, *word)) {
        word++;
    }
    if (!*word && keeps_calls_in_order(search, &repair)) {
        try_repair(search, repair);
    }
}

// The last token of the routine whose keyword is at `position`, by its indentation.
static uint32_t end_of_routine(const Search *search, uint32_t position) {
    const uint16_t outer = token_at(search->stream, position)->indentation;
    while (position + 2 < search->horizon &&
           (!token_at(search->stream, position + 1)->starts_line ||
            token_at(search->stream, position + 1)->indentation +
                    (looking_at(search, position + 1, OPENERS "|" CLOSERS) > 0) >
                outer)) {
        position++;
    }
    return position;
}

// Advice has no trial to show that it explains the error. It must hold the error or end just before
// it, or else be a foreign word that starts the statement.
static void try_advice(Search *search, const Match *match, const Habit *habit) {
    const TokenStream *stream = search->stream;
    const bool is_foreign_word = match->end == match->start + 1 && is_name_at(stream, match->start);
    if (match->start < statement_start(stream, search->error) ||
        (match->end <= search->error && !is_foreign_word &&
         (match->end < search->error || habit->where != LINE_END))) {
        return;
    }
    const bool is_routine = habit->where == INDENTED_IN_BLOCK;
    const uint32_t last = is_routine ? end_of_routine(search, match->start) : match->end - 1;
    Repair skip = find_skip(search, span_of(stream, last).end);
    skip.habit = habit;
    skip.blamed = match->blamed;
    skip.reach = 0;
    g_array_append_val(search->candidates, skip);
}

static void try_habits(Search *search, uint32_t position) {
    for (const Habit *habit = search->stream->advice->habits; habit->written; habit++) {
        Match match = {.search = search, .start = position};
        if (match_habit(&match, habit)) {
            (habit->read_as ? try_reading : try_advice)(search, &match, habit);
        }
    }
}

static void try_replacement(Search *search, RepairKind kind, uint32_t position, uint32_t removed,
                            SymbolNumber symbol, bool is_exact) {
    try_repair(search, (Repair){.kind = kind,
                                .position = position,
                                .removed = removed,
                                .pieces = {{.symbol = symbol}},
                                .piece_count = 1,
                                .is_exact = is_exact});
}

static void try_synonyms(Search *search, uint32_t position) {
    const TokenStream *stream = search->stream;
    for (const char *const *words = synonyms; *words; words++) {
        const uint32_t length = looking_at(search, position, *words);
        const SymbolNumber native = length > 0 ? terminal_among(stream->lexicon, *words) : 0;
        const bool differs_in_case =
            length == 1 && is_name_at(stream, position) && native &&
            g_ascii_strcasecmp(name_at(stream, position)->text, spelling_of(stream, native)) == 0;
        if (native && !differs_in_case && (length > 1 || native != symbol_at(stream, position))) {
            try_replacement(search, REPAIR_SYNONYM, position, length, native, true);
        }
    }
}

// Only a reserved word in the wrong case is surely that word.
static void try_misspellings(Search *search, uint32_t position) {
    const TokenStream *stream = search->stream;
    const Name *name = token_at(stream, position)->value.identifier.name;
    if (is_declared(stream, position) ||
        (synonym_at(stream, position) && g_ascii_islower(name->text[0]))) {
        return; // `end` is no slip for `and`
    }
    g_autofree char *plain = plain_spelling(name->text, name->length);
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; symbol < stream->terminal_count; symbol++) {
        const Miss miss = is_reserved_word(stream, symbol)
                              ? spelling_miss(plain, spelling_of(stream, symbol))
                              : MISS_UNRELATED;
        if (miss != MISS_UNRELATED) {
            try_replacement(search, REPAIR_MISSPELLING, position, 1, symbol,
                            miss == MISS_CASE_OR_ACCENT);
        }
    }
}

// A reserved word is taken for a name only where it is declared as one, and from there on.
static void try_as_name(Search *search, uint32_t position) {
    TokenStream *stream = search->stream;
    if (g_ascii_isalpha(*text_at(stream, position)) &&
        symbol_at(stream, position) != stream->lexicon->rules->real &&
        (declares_a_name(stream, position) ||
         g_hash_table_contains(stream->reserved_names, name_at(stream, position)))) {
        try_replacement(search, REPAIR_RESERVED_WORD, position, 1, stream->lexicon->rules->name,
                        false);
    }
}

void try_known_slips(Search *search, uint32_t end) {
    const TokenStream *stream = search->stream;
    const uint32_t first = MAX(statement_start(stream, search->window_start), end - MIN(end, FAR));
    // A foreign word may wait on the stack for long: `then { ... }` reads like C's `do { ... }`.
    for (LrStack stack = token_at(stream, search->error)->stack; stack != LR_INITIAL;) {
        const LrFrame frame = stream->driver.frames[stack];
        if (frame.symbol == stream->lexicon->rules->name && frame.position < first &&
            frame.position + FAR > search->error) {
            try_habits(search, frame.position);
        }
        stack = frame.below;
    }
    for (uint32_t position = first; position < end; position++) {
        try_habits(search, position);
        if (position >= search->window_start || position == first) {
            try_synonyms(search, position);
            (is_name_at(stream, position) ? try_misspellings : try_as_name)(search, position);
        }
    }
}

bool is_statement_outside(const Search *search) {
    const char *const *pattern = statement_starts;
    while (*pattern && !looking_at(search, search->error, *pattern)) {
        pattern++;
    }
    return *pattern && is_statement_start(search, search->error) &&
           is_between_routines(search->stream, search->error);
}
