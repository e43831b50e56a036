// Repairs that have a reason: habits, synonyms, misspelt reserved words, and reserved words used
// as names.
#include "grammar/recovery/repair.h"
#include "grammar/recovery/synonyms.h"
#include "support/spelling.h"

#include <string.h>

// How many tokens from `position` on are written as `text`; 0 if they are not.
static uint32_t match_text(const Search *search, uint32_t position, const char *text) {
    const Draft *draft = search->draft;
    const Span span = span_of(draft, position);
    if (lexeme_at(draft, position)->is_supplied) {
        return 0;
    }
    if (symbol_at(draft, position) == draft->lexicon->rules->name) {
        // The name has lost any accents.
        return g_ascii_strcasecmp(lexeme_at(draft, position)->value.identifier.name->text, text) ==
               0;
    }
    const size_t length = strlen(text);
    if (g_ascii_strncasecmp(text_at(draft, position), text, length) != 0) {
        return 0;
    }
    uint32_t last = position;
    while (last + 1 < search->horizon && span_of(draft, last).end < span.start + length) {
        last++;
    }
    return span_of(draft, last).end == span.start + length ? last + 1 - position : 0;
}

static bool is_inside(const Search *search, const char *keyword) {
    const Draft *draft = search->draft;
    const SymbolNumber symbol = terminal_spelled(draft->lexicon, keyword);
    const Frame *frames = draft->simulation.frames;
    Stack stack = lexeme_at(draft, search->error)->stack;
    while (stack != STACK_INITIAL && frames[stack].symbol != symbol) {
        stack = frames[stack].below;
    }
    return stack != STACK_INITIAL;
}

// How many tokens from `position` on show `habit`.
static uint32_t match_habit(const Search *search, uint32_t position, const Habit *habit,
                            bool is_common) {
    g_auto(GStrv) forms = g_strsplit(habit->written, ", ", -1);
    for (GStrv form = forms; *form; form++) {
        const uint32_t length = match_text(search, position, *form);
        if (length > 0 && !(is_common && terminal_spelled(search->draft->lexicon, *form)) &&
            (!habit->inside || is_inside(search, habit->inside))) {
            return length;
        }
    }
    return 0;
}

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
        repair.removed = match_habit(search, position, habit, habits == common_habits);
        if (repair.removed == 0 || !habit->read_as) {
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

static bool is_reserved_word(const Draft *draft, SymbolNumber symbol) {
    const char *spelling = spelling_of(draft, symbol);
    return spelling && g_ascii_isalpha(spelling[0]);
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
    const char *word = spelling_of(draft, symbol_at(draft, position));
    if (declares_a_name(draft, position) || g_hash_table_contains(draft->reserved_names, word)) {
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
        } else if (is_reserved_word(draft, symbol)) {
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

static HabitMatch fatal_habit_at(const Search *search, uint32_t position, uint32_t end,
                                 const Habit *habits) {
    const bool is_stray =
        position < end && symbol_at(search->draft, position) == SYMBOL_INVALID_TOKEN;
    for (const Habit *habit = habits; habit->written; habit++) {
        // A habit of one construct is one only where that construct cannot go on.
        const bool is_in_reach = habit->inside ? position + 1 >= search->error : true;
        if (habit->read_as ? is_stray : position <= search->error && is_in_reach) {
            const uint32_t length = match_habit(search, position, habit, habits == common_habits);
            if (length > 0) {
                return habit_match(search, habit, position, length);
            }
        }
    }
    return (HabitMatch){0};
}

HabitMatch find_fatal_habit(const Search *search, uint32_t end) {
    const Draft *draft = search->draft;
    const uint32_t first = MAX(statement_start(draft, search->error), search->first_suspect);
    HabitMatch match = {0};
    for (uint32_t i = first; i < MAX(end, search->error + 1) && !match.habit; i++) {
        match = fatal_habit_at(search, i, end, draft->advice->habits);
        match = match.habit ? match : fatal_habit_at(search, i, end, common_habits);
    }
    return match;
}
