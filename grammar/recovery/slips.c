// Repairs that have a reason: habits, synonyms, misspelt reserved words, and reserved words used
// as names.
#include "grammar/recovery/pattern.h"
#include "grammar/recovery/synonyms.h"
#include "support/spelling.h"

#include <string.h>

static HabitMatch habit_match(const Search *search, const Habit *habit, uint32_t position,
                              uint32_t length) {
    const Draft *draft = search->draft;
    return (HabitMatch){
        .habit = habit,
        .span = span_join(span_of(draft, position), span_of(draft, position + length - 1)),
        .is_foreign = length > 1 || !spelling_of(draft, symbol_at(draft, position)),
    };
}

static void consider_habits(Search *search, uint32_t position, const Habit *habits) {
    for (const Habit *habit = habits; habit->written; habit++) {
        Repair repair = {.kind = REPAIR_HABIT, .position = position};
        repair.removed = match_habit(search, position, habit);
        if (repair.removed == 0 || !habit->read_as || strcmp(habit->read_as, NO_READING) == 0) {
            continue;
        }
        repair.habit = habit_match(search, habit, position, repair.removed);
        g_auto(GStrv) spellings = g_strsplit(habit->read_as, " ", MAX_INSERTED);
        for (GStrv spelling = spellings; *spelling; spelling++) {
            repair.inserted[repair.inserted_count++] =
                terminal_spelled(search->draft->lexicon, *spelling);
        }
        consider(search, repair);
    }
}

static Repair replacement(RepairKind kind, uint32_t position, uint32_t removed,
                          SymbolNumber symbol) {
    return (Repair){.kind = kind,
                    .position = position,
                    .removed = removed,
                    .inserted = {symbol},
                    .inserted_count = 1};
}

static void consider_synonyms(Search *search, uint32_t position, GStrv forms) {
    for (GStrv written = forms; *written; written++) {
        const uint32_t removed = match_text(search, position, *written);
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
    for (uint32_t position = search->error + 1; position-- > first;) {
        consider_habits(search, position, draft->advice->habits);
        consider_habits(search, position, common_habits);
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

// The first habit that shows at `position`, among those that have a reading or those that do not.
static HabitMatch habit_at(const Search *search, uint32_t position, bool has_reading) {
    const Habit *const tables[] = {search->draft->advice->habits, common_habits};
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        for (const Habit *habit = tables[i]; habit->written; habit++) {
            const bool is_wanted = (habit->read_as != NULL) == has_reading;
            const uint32_t length = is_wanted ? match_habit(search, position, habit) : 0;
            // A word that starts a statement may be the cause of an error well after it.
            const bool is_lone_word = length == 1 && symbol_at(search->draft, position) ==
                                                         search->draft->lexicon->rules->name;
            if (length > 0 && (position + length >= search->error || is_lone_word)) {
                return habit_match(search, habit, position, length);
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
        match = habit_at(search, position, false);
    }
    return match;
}

HabitMatch explain_stray(const Search *search, uint32_t end) {
    HabitMatch match = {0};
    for (uint32_t position = search->error; position < end && !match.habit; position++) {
        if (symbol_at(search->draft, position) == SYMBOL_INVALID_TOKEN) {
            match = habit_at(search, position, true);
            // Past the error, only what should not be there at all can be its cause.
            if (match.habit && position > search->error && match.habit->read_as[0]) {
                match = (HabitMatch){0};
            }
        }
    }
    return match;
}
