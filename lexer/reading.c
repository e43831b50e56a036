#include "lexer/reading.h"

typedef struct {
    bool has_errors;
    bool has_inner_opener;
} TrialScan;

static TrialScan trial_scan(const Unit *unit, const Lexicon *lexicon, bool nests_comments) {
    g_autoptr(Unit) scratch = unit_new(unit->language, unit->source, LOCALE_ENGLISH);
    Scanner scanner;
    scanner_open(&scanner, scratch, lexicon, (Reading){.nests_comments = nests_comments});
    bool has_stray = false;
    while (scanner_next(&scanner).symbol != SYMBOL_END_OF_FILE) {
        has_stray |= scanner.previous.symbol == SYMBOL_INVALID_TOKEN;
    }
    scanner_close(&scanner);
    return (TrialScan){scratch->diagnostics->error_count > 0 || has_stray,
                       scanner.has_inner_opener};
}

Reading choose_reading(const Unit *unit, const Lexicon *lexicon, CommentStyle comments) {
    const bool nests = comments == COMMENTS_NESTED;
    const TrialScan first = trial_scan(unit, lexicon, nests);
    if (comments == COMMENTS_AUTOMATIC && first.has_errors && first.has_inner_opener &&
        !trial_scan(unit, lexicon, true).has_errors) {
        return (Reading){.nests_comments = true, .warns_of_nesting = true};
    }
    return (Reading){.nests_comments = nests, .has_errors = first.has_errors};
}
