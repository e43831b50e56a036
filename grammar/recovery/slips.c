// Repairs that have a reason: habits, synonyms, misspelt reserved words, and reserved words used
// as names.
#include "grammar/recovery/pattern.h"
#include "grammar/recovery/synonyms.h"
#include "support/spelling.h"

#include <string.h>

// Of `a + b <= c`, only the `<=` is at fault.
static Span blamed_text(const Match *match) {
    const Draft *draft = match->search->draft;
    const uint32_t first = match->start + match->lead;
    uint32_t end = match->lead > 0 ? first + 1 : match->end;
    while (end < match->end && strchr("=>+-", *text_at(draft, end)) &&
           span_of(draft, end).start == span_of(draft, end - 1).end) {
        end++;
    }
    return stretch_of(draft, first, end);
}

static HabitMatch habit_match(const Match *match, const Habit *habit) {
    const Draft *draft = match->search->draft;
    return (HabitMatch){
        .habit = habit,
        .span = blamed_text(match),
        .is_foreign =
            match->end > match->start + 1 || !spelling_of(draft, symbol_at(draft, match->start)),
    };
}

// A common habit is none in a language that has that very token.
static bool shows(Match *match, const Habit *habit, const Habit *table) {
    const Draft *draft = match->search->draft;
    return match_habit(match, habit) &&
           !(table == common_habits && match->end == match->start + 1 &&
             (habit->treatment == SKIP || !*habit->read_as) &&
             spelling_of(draft, symbol_at(draft, match->start)));
}

static void put(Repair *repair, Piece piece) {
    repair->pieces[repair->piece_count++] = piece;
}

// False if the language has no such token.
static bool put_word(Repair *repair, const Match *match, const char *word) {
    const Draft *draft = match->search->draft;
    const LexicalRules *rules = draft->lexicon->rules;
    Piece piece = {0};
    if (word[0] == '$') {
        piece = match->captures[word[1] - '1'];
    } else if (word[0] == '(' && word[1] == '$') {
        const Piece *held = &match->captures[word[2] - '1'];
        const bool is_operand =
            skip_expression(match->search, held->first, EXTENT_OPERAND) == held->end;
        if (!is_operand) {
            put_word(repair, match, "(");
            put(repair, *held);
            return put_word(repair, match, ")");
        }
        piece = *held;
    } else if (word[0] == '\n') {
        piece.symbol = word[1] ? rules->line_end : 0;
    } else if (word[0] == '`' || g_ascii_isdigit(word[0])) {
        piece.symbol = word[0] == '`' ? rules->name : rules->integer;
        g_strlcpy(piece.word, word + (word[0] == '`'), sizeof piece.word);
    } else {
        const char *spelling = g_str_equal(word, "GETS") ? draft->unit->language->assignment : word;
        piece.symbol =
            g_str_equal(word, "{") ? draft->opener : native_terminal(draft->lexicon, spelling);
        if (!piece.symbol) {
            return false;
        }
    }
    put(repair, piece);
    return true;
}

static void consider_habits(Search *search, uint32_t position, const Habit *table) {
    for (const Habit *habit = table; habit->written; habit++) {
        Match match = match_at(search, position);
        if (!habit->read_as || !shows(&match, habit, table)) {
            continue;
        }
        Repair repair = {
            .kind = REPAIR_HABIT,
            .position = position,
            .removed = match.end - position,
            .habit = habit_match(&match, habit),
        };
        g_auto(GStrv) words = g_strsplit(habit->read_as, " ", -1);
        GStrv word = words;
        while (*word && put_word(&repair, &match, *word)) {
            word++;
        }
        if (!*word) {
            consider(search, repair);
        }
    }
}

static Repair replacement(RepairKind kind, uint32_t position, uint32_t removed,
                          SymbolNumber symbol) {
    return (Repair){.kind = kind,
                    .position = position,
                    .removed = removed,
                    .pieces = {{.symbol = symbol}},
                    .piece_count = 1};
}

static void consider_synonyms(Search *search, uint32_t position, GStrv forms) {
    for (GStrv written = forms; *written; written++) {
        const uint32_t removed = match_text(search, position, *written, strlen(*written));
        for (GStrv meant = forms; removed > 0 && *meant; meant++) {
            const SymbolNumber symbol = terminal_spelled(search->draft->lexicon, *meant);
            if (symbol && meant != written) {
                consider(search, replacement(REPAIR_SYNONYM, position, removed, symbol));
            }
        }
    }
}

static void consider_misspellings(Search *search, uint32_t position) {
    const Draft *draft = search->draft;
    const Name *name = lexeme_at(draft, position)->value.identifier.name;
    if (is_declared(draft, position) ||
        (synonym_at(draft, position) && g_ascii_islower(name->text[0]))) {
        return; // `end` is no slip for `and`
    }
    g_autofree char *plain = plain_spelling(name->text, name->length);
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; symbol < draft->terminal_count; symbol++) {
        if (is_reserved_word(draft, symbol) &&
            spelling_miss(plain, spelling_of(draft, symbol)) != MISS_UNRELATED) {
            consider(search, replacement(REPAIR_MISSPELLING, position, 1, symbol));
        }
    }
}

// A word that could be an operand or start a statement is more likely just out of place, unless
// it has been declared as a name.
static void consider_reserved_word(Search *search, uint32_t position) {
    Draft *draft = search->draft;
    if (declares_a_name(draft, position) ||
        g_hash_table_contains(draft->reserved_names, name_at(draft, position))) {
        consider(search,
                 replacement(REPAIR_RESERVED_WORD, position, 1, draft->lexicon->rules->name));
    }
}

void consider_known_slips(Search *search) {
    const Draft *draft = search->draft;
    const uint32_t first = search->first_suspect;
    const uint32_t earliest = MAX(statement_start(draft, first), first - MIN(first, LONGEST_HABIT));
    for (uint32_t position = search->error + 1; position-- > earliest;) {
        consider_habits(search, position, draft->advice->habits);
        consider_habits(search, position, common_habits);
        if (position < first && synonym_at(draft, position)) {
            consider(search, replacement(REPAIR_SYNONYM, position, 1, synonym_at(draft, position)));
        }
    }
    // A name that waits on the stack may be far behind: `then { ... }` reads like C's `do { ... }`.
    for (Stack stack = lexeme_at(draft, search->error)->stack; stack != STACK_INITIAL;) {
        const Frame frame = draft->simulation.frames[stack];
        if (frame.symbol == draft->lexicon->rules->name && frame.position < earliest &&
            frame.position + FAR > search->error) {
            consider_habits(search, frame.position, common_habits);
        }
        stack = frame.below;
    }
    for (uint32_t position = search->error + 1; position-- > first;) {
        const SymbolNumber symbol = symbol_at(draft, position);
        if (symbol == draft->lexicon->rules->name) {
            consider_misspellings(search, position);
        } else if (g_ascii_isalpha(*text_at(draft, position)) &&
                   symbol != draft->lexicon->rules->real) {
            consider_reserved_word(search, position);
        }
    }
    for (const char *const *group = synonyms; *group; group++) {
        g_auto(GStrv) forms = g_strsplit(*group, ", ", -1);
        for (uint32_t position = search->error + 1; position-- > first;) {
            consider_synonyms(search, position, forms);
        }
    }
}

// The first habit that shows at `position`, among those to be skipped or among the others.
static HabitMatch habit_at(const Search *search, uint32_t position, bool is_fatal) {
    const Habit *const tables[] = {search->draft->advice->habits, common_habits};
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        for (const Habit *habit = tables[i]; habit->written; habit++) {
            Match match = match_at(search, position);
            const bool is_wanted = (habit->treatment == SKIP) == is_fatal;
            const uint32_t length =
                is_wanted && shows(&match, habit, tables[i]) ? match.end - position : 0;
            // A word that starts a statement may be the cause of an error well after it.
            const bool is_lone_word = length == 1 && symbol_at(search->draft, position) ==
                                                         search->draft->lexicon->rules->name;
            if (length > 0 && (position + length >= search->error || is_lone_word)) {
                return habit_match(&match, habit);
            }
        }
    }
    return (HabitMatch){0};
}

HabitMatch find_fatal_habit(const Search *search) {
    const uint32_t first =
        MAX(statement_start(search->draft, search->error), search->first_suspect);
    HabitMatch match = {0};
    for (uint32_t position = first; position <= search->error && !match.habit; position++) {
        match = habit_at(search, position, true);
    }
    return match;
}

HabitMatch explain_stray(const Search *search, uint32_t end) {
    HabitMatch match = {0};
    for (uint32_t position = search->error; position < end && !match.habit; position++) {
        if (symbol_at(search->draft, position) == SYMBOL_INVALID_TOKEN) {
            match = habit_at(search, position, false);
            // Past the error, only what should not be there at all can be its cause.
            if (match.habit && position > search->error &&
                g_strcmp0(match.habit->read_as, "") != 0) {
                match = (HabitMatch){0};
            }
        }
    }
    return match;
}
