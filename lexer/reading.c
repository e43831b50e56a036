#include "lexer/reading.h"

Trial trial_begin(Unit *unit) {
    const Trial trial = {unit, unit->diagnostics};
    unit->diagnostics = diagnostics_new(LOCALE_ENGLISH);
    return trial;
}

Verdict trial_end(Trial trial) {
    g_autoptr(Diagnostics) found = trial.unit->diagnostics;
    trial.unit->diagnostics = trial.diagnostics;
    g_array_set_size(trial.unit->damage, 0);
    if (found->error_count > 0) {
        return VERDICT_ERRORS;
    }
    return found->items->len > 0 ? VERDICT_WARNINGS : VERDICT_CLEAN;
}

typedef struct {
    bool has_errors;
    bool has_inner_opener;
} Survey;

static Survey survey(Unit *unit, const Lexicon *lexicon, bool nests_comments) {
    const Trial trial = trial_begin(unit);
    Scanner scanner;
    scanner_open(&scanner, unit, lexicon, (Reading){.nests_comments = nests_comments});
    bool has_stray = false;
    while (scanner_next(&scanner).symbol != SYMBOL_END_OF_FILE) {
        has_stray |= scanner.previous.symbol == SYMBOL_INVALID_TOKEN;
    }
    scanner_close(&scanner);
    return (Survey){trial_end(trial) == VERDICT_ERRORS || has_stray, scanner.has_inner_opener};
}

Reading choose_reading(Unit *unit, const Lexicon *lexicon, CommentStyle comments) {
    const bool nests = comments == COMMENTS_NESTED;
    const Survey first = survey(unit, lexicon, nests);
    if (comments == COMMENTS_AUTOMATIC && first.has_errors && first.has_inner_opener &&
        !survey(unit, lexicon, true).has_errors) {
        return (Reading){.nests_comments = true, .warns_of_nesting = true};
    }
    return (Reading){.nests_comments = nests, .is_wary = first.has_errors};
}
