// Their tokens beside ours. Their classes may have any names, so we first learn what each one
// means, from the right words that it reads. A scanner alone is judged by how it reads each word.
// With a parser only verdicts count, and a misread token serves to explain a wrong verdict.
#include "sable/scanner/longest_match.h"
#include "tools/grader/comparison.h"

// One of their tokens was seen to read one of ours.
typedef struct {
    SymbolNumber theirs, ours;
    uint32_t count;
    const char *text;
} Pairing;

typedef struct {
    Comparison *comparison;
    const Reference *reference;
    Reader *reader;
    LIST_OF(Pairing) pairings;
    Pairing *meanings;     // by their token: its most frequent pairing, or one that is all zero
    bool *cuts_harmlessly; // by their token: its bounds differ from ours in a program that passes
    const char **strays;   // by their token: a text of it that we do not have; or NULL
} Scanners;

typedef struct {
    Cause cause; // CAUSE_NONE if there is no misreading
    Lexeme theirs;
    const Lexeme *ours; // where theirs starts; NULL if we have a lexical error there
} Misreading;

static uint32_t family_of(const Scanners *scanners, SymbolNumber ours) {
    return scanners->reference->parts.items[ours].family;
}

// With one outer lexer state, a scan can start at any token, so a fault earlier in the text hides
// nothing.
static Reading scan_focus(const Scanners *scanners, const Case *test) {
    const Lexeme *first = lexeme_at(test->lexemes, test->program.focus.start);
    bool can_skip = first != NULL;
    for (uint32_t state = 1; state < scanners->reader->sable->scanner->start_count; state++) {
        can_skip &= scanners->reader->is_inner[state];
    }
    return scan_text(scanners->reader, test->program.text, can_skip ? first->span.start : 0);
}

// Comments may differ in whether they take their line end.
static bool has_same_bounds(const char *text, const Lexeme *theirs, const Lexeme *ours) {
    return theirs->span.start == ours->span.start &&
           (theirs->span.end == ours->span.end ||
            (ours->is_ignored &&
             theirs->span.end + strspn(text + theirs->span.end, " \t\r\n") >= ours->span.end));
}

static void learn(Scanners *scanners, const Case *test) {
    const Lexeme *ours = lexeme_at(test->lexemes, test->program.focus.start);
    const Lexeme *theirs = lexeme_at(scan_focus(scanners, test).lexemes, test->program.focus.start);
    // A reserved word of theirs does not come to mean a name.
    if (!ours || !theirs || !has_same_bounds(test->program.text, theirs, ours) ||
        (scanners->reader->traits[theirs->kind].is_fixed &&
         scanners->reference->parts.items[ours->kind].is_name)) {
        return;
    }
    uint32_t i = 0;
    while (i < scanners->pairings.count && (scanners->pairings.items[i].theirs != theirs->kind ||
                                            scanners->pairings.items[i].ours != ours->kind)) {
        i++;
    }
    if (i == scanners->pairings.count) {
        Arena *arena = &scanners->comparison->arena;
        APPEND(
            arena, scanners->pairings,
            (Pairing){theirs->kind, ours->kind, 0, excerpt(arena, test->program.text, ours->span)});
    }
    if (++scanners->pairings.items[i].count > scanners->meanings[theirs->kind].count) {
        scanners->meanings[theirs->kind] = scanners->pairings.items[i];
    }
}

// ---- Finding a misreading

static bool has_piece_ending_at(const Reader *reader, uint32_t offset) {
    bool has_one = false;
    for (guint i = 0; i < reader->pieces->len; i++) {
        has_one |= g_array_index(reader->pieces, Token, i).span.end == offset;
    }
    return has_one;
}

static Cause compare_lexemes(const Scanners *scanners, const Case *test, const Lexeme *theirs,
                             const Lexeme *ours) {
    const bool parses = scanners->reader->automaton != NULL;
    const SymbolNumber meaning = scanners->meanings[theirs->kind].ours;
    const Lexeme *last = ours; // blanks and comments may be cut anywhere
    while (last->is_ignored && last + 1 < test->lexemes.items + test->lexemes.count &&
           last[1].is_ignored) {
        last++;
    }
    if (theirs->span.end > last->span.end) {
        return theirs->has_pieces && has_piece_ending_at(scanners->reader, last->span.end)
                   ? CAUSE_NONE
                   : CAUSE_BOUNDARY;
    }
    if (ours->is_ignored) {
        if (family_of(scanners, meaning) != 0 && !theirs->is_ignored) {
            return CAUSE_BOUNDARY;
        }
        return parses && !theirs->is_ignored ? CAUSE_NOT_IGNORED : CAUSE_NONE;
    }
    if (span_length(theirs->span) < span_length(ours->span)) {
        return ours->has_pieces ? CAUSE_NONE : CAUSE_BOUNDARY;
    }
    if (theirs->is_ignored) {
        return CAUSE_IGNORED;
    }
    if (!meaning) {
        return parses && scanners->reference->parts.items[ours->kind].is_name &&
                       scanners->reader->traits[theirs->kind].is_fixed
                   ? CAUSE_RESERVED
                   : CAUSE_NONE;
    }
    return family_of(scanners, meaning) == family_of(scanners, ours->kind) ? CAUSE_NONE
                                                                           : CAUSE_CONFUSED;
}

// The first one that starts before `limit`. Before `strict_from`, the harmless ones do not count.
static Misreading first_misreading(const Scanners *scanners, const Case *test,
                                   const Reading *reading, uint32_t limit, uint32_t strict_from) {
    const bool is_inside = scanners->reader->is_inner[reading->lexer_state];
    const bool has_error = test->program.text[reading->scanned] != '\0';
    FOR_EACH (const Lexeme, theirs, reading->lexemes) {
        if (theirs->span.start >= limit ||
            (is_inside && theirs->span.end == reading->scanned && (has_error || !test->is_right))) {
            break;
        }
        const Lexeme *ours = lexeme_at(test->lexemes, theirs->span.start);
        const Cause cause = ours ? compare_lexemes(scanners, test, theirs, ours) : CAUSE_NO_ERROR;
        if (cause && !(cause == CAUSE_BOUNDARY && scanners->cuts_harmlessly[theirs->kind] &&
                       theirs->span.end < strict_from)) {
            return (Misreading){cause, *theirs, ours};
        }
    }
    const Lexeme *ours = lexeme_at(test->lexemes, reading->scanned);
    const bool is_refused = has_error && test->is_right && ours && reading->scanned < limit;
    return (Misreading){
        is_refused ? CAUSE_NO_TOKEN : CAUSE_NONE, {.span = span_at(reading->scanned)}, ours};
}

static Misreading misreading_in(const Scanners *scanners, const Result *result) {
    const Case *test = result->test;
    const char *text = test->program.text;
    if (scanners->reader->automaton) {
        const Span stop = test->is_right ? result->stop : test->stop;
        const Reading reading = scan_text(scanners->reader, text, 0);
        return first_misreading(scanners, test, &reading, MAX(stop.end, stop.start + 1),
                                stop.start - MIN(stop.start, 1));
    }
    const Reading reading = scan_focus(scanners, test);
    // A wrong text may be refused early. Without a parser, we cannot tell that `2x` is wrong, so a
    // scanner may refuse what only it sees as one word.
    const Lexeme *ours = lexeme_at(test->lexemes, reading.scanned);
    const bool may_refuse = !test->is_right || (scanners->reference->stage == COURSE_SCANNER &&
                                                ours && ours->span.end < reading.stop.end &&
                                                g_ascii_isalnum(text[ours->span.end]));
    if (!reading.is_accepted && may_refuse) {
        return (Misreading){0};
    }
    const uint32_t limit =
        MIN(test->program.focus.end, test->is_right ? UINT32_MAX : test->stop.end);
    return first_misreading(scanners, test, &reading, limit, 0);
}

// ---- Finding what to blame

static uint32_t shared_ends(const char *one, const char *other) {
    const size_t lengths[] = {strlen(one), strlen(other)};
    const size_t most = MIN(lengths[0], lengths[1]);
    uint32_t first = 0;
    uint32_t last = 0;
    while (first < most && one[first] == other[first]) {
        first++;
    }
    while (first + last < most && one[lengths[0] - 1 - last] == other[lengths[1] - 1 - last]) {
        last++;
    }
    return first + last;
}

// Their token that was most likely meant to read `text`: one that reads others of its kind, or one
// that reads nothing of ours. Of several, the one that looks most like it. May be NULL.
static const TokenDefinition *token_meant_for(const Scanners *scanners, SymbolNumber ours,
                                              const char *text, uint32_t lexer_state) {
    const Reader *reader = scanners->reader;
    const bool is_fixed = scanners->reference->parts.items[ours].is_fixed;
    const TokenDefinition *best = NULL;
    uint32_t best_score = 0;
    FOR_EACH (const TokenDefinition, token, reader->sable->grammar->tokens) {
        const SymbolNumber kind = symbol_of_token(token);
        const TokenTraits traits = reader->traits[kind];
        const Pairing meaning = scanners->meanings[kind];
        const bool is_akin =
            meaning.ours && family_of(scanners, meaning.ours) == family_of(scanners, ours);
        uint32_t score = is_akin && traits.is_fixed == is_fixed;
        FOR_EACH (const Pairing, pairing, scanners->pairings) {
            if (is_akin && pairing->theirs == kind && pairing->ours == ours) {
                score = 2 * shared_ends(pairing->text, text) +
                        (meaning.ours == ours && !is_fixed ? 8 : 4);
            }
        }
        const bool matters = !reader->automaton || traits.is_used || token->is_ignored;
        if (scanners->strays[kind] ||
            (matters && !meaning.ours && !traits.is_error && !traits.is_piece)) {
            g_autofree char *shortest = shortest_text_of_token(&reader->sable->samples, token);
            const char *sample = scanners->strays[kind] ? scanners->strays[kind] : shortest;
            const bool is_alike = !sample || (g_ascii_isalpha(*sample) == g_ascii_isalpha(*text) &&
                                              g_ascii_isspace(*sample) == g_ascii_isspace(*text));
            score += (sample ? 2 * shared_ends(sample, text) : 0) +
                     is_alike * (!meaning.ours && traits.is_fixed == is_fixed ? 7U : 2U);
            score += scanners->strays[kind] && !meaning.ours ? 3 : 0;
        }
        FOR_EACH (const StateChange, change, token->states) { // the inside of a string or comment
            const bool is_inside =
                reader->is_inner[lexer_state] && change->from.state->index == lexer_state;
            score = is_inside
                        ? UINT32_MAX - traits.is_fixed - (change->to.state->index != lexer_state)
                        : score;
        }
        best = score > best_score ? token : best;
        best_score = MAX(score, best_score);
    }
    return best;
}

// Whether `character` is anywhere in `regex`. Sets `helper` to the innermost one that has it.
static bool has_character(const Regex *regex, uint32_t character, const Helper **helper) {
    bool has = regex->kind == REGEX_RANGE && regex->first <= character && character <= regex->last;
    const Helper *unused = NULL;
    if (regex->kind == REGEX_HELPER && has_character(&regex->helper->regex, character, helper)) {
        *helper = *helper ? *helper : regex->helper;
        return true;
    }
    if (regex->kind == REGEX_DIFFERENCE) {
        return !has_character(&regex->parts.items[1], character, &unused) &&
               has_character(regex->parts.items, character, helper);
    }
    FOR_EACH (const uint16_t, each, regex->characters) {
        has |= *each == character;
    }
    FOR_EACH (const Regex, part, regex->parts) {
        has = has || has_character(part, character, helper);
    }
    return has;
}

// If `token` has no place for some character of `text`, the helper that has its like; or NULL.
static const Helper *helper_lacking(const TokenDefinition *token, const char *text) {
    const Helper *helper = NULL;
    while (*text && has_character(&token->regex, g_utf8_get_char(text), &helper)) {
        text = g_utf8_next_char(text);
    }
    const char *likes = g_ascii_isdigit(*text)                   ? "51"
                        : g_ascii_isupper(*text)                 ? "MAm"
                        : g_ascii_isalpha(*text) || *text == '_' ? "ma"
                        : *text == '\r'                          ? "\n"
                        : (uint8_t)*text > 0x7F                  ? "~"
                                                                 : "";
    helper = NULL;
    while (*likes && !has_character(&token->regex, (uint8_t)*likes, &helper)) {
        likes++;
    }
    return helper;
}

// The helper of letters or digits that has let a sign in among them; or NULL.
static const Helper *helper_with_stray(const TokenDefinition *token, const char *text, Span span) {
    for (const char *at = text + span.start; at < text + span.end; at = g_utf8_next_char(at)) {
        const Helper *helper = NULL;
        const Helper *unused = NULL;
        if (!g_ascii_isalnum(*at) && *at != '_' &&
            has_character(&token->regex, g_utf8_get_char(at), &helper) && helper &&
            !has_character(&helper->regex, '!', &unused) &&
            (has_character(&helper->regex, 'M', &unused) ||
             has_character(&helper->regex, 'm', &unused) ||
             has_character(&helper->regex, '5', &unused))) {
            return helper;
        }
    }
    return NULL;
}

// A token that takes the texts of a later one. To blame is that one if it is the only such.
static bool blame_order(const Scanners *scanners, const TokenDefinition *winner, const char *text,
                        Blame *blame) {
    const Dfa *dfa = scanners->reader->sable->scanner;
    const TokenDefinition *loser = NULL;
    unsigned count = 0;
    FOR_EACH (const TokenDefinition, token, dfa->grammar->tokens) {
        const TokenOutcome outcome = dfa->outcomes[token->index];
        const Helper *unused = NULL;
        bool may_match = !outcome.can_win && outcome.beaten_by == winner;
        count += may_match;
        for (const char *at = text; *at; at = g_utf8_next_char(at)) {
            may_match = may_match && has_character(&token->regex, g_utf8_get_char(at), &unused);
        }
        loser =
            may_match && (!loser || token->regex.characters.count == strlen(text)) ? token : loser;
    }
    if (loser) {
        const bool blames_loser =
            count == 1 && !scanners->reader->traits[symbol_of_token(winner)].is_fixed;
        *blame = (Blame){CAUSE_ORDER, (blames_loser ? loser : winner)->name.span,
                         .words = {text, winner->name.text, loser->name.text}};
    }
    return loser != NULL;
}

// Our token is not read as it should be, and `token` is what they read there, or NULL.
static void blame_shortfall(const Scanners *scanners, const Case *test,
                            const TokenDefinition *token, const Lexeme *ours, Blame *blame) {
    Reader *reader = scanners->reader;
    const char *text = blame->words[2];
    const TokenDefinition *meant = token;
    if (!token) {
        blame->words[0] = text;
        meant = token_meant_for(scanners, ours->kind, text, scan_focus(scanners, test).lexer_state);
    } else if (blame->cause != CAUSE_CONFUSED || is_name(reader, symbol_of_token(token))) {
        meant = token_meant_for(scanners, ours->kind, text, 0);
    }
    if (token && blame->cause == CAUSE_CONFUSED) {
        blame->words[1] = scanners->meanings[symbol_of_token(token)].text;
        blame->words[2] = token->name.text;
    }
    if (meant) {
        const Helper *helper =
            reader->traits[symbol_of_token(meant)].is_fixed ? NULL : helper_lacking(meant, text);
        blame->span = helper ? helper->name.span : meant->name.span;
    }
}

static void blame_misreading(const Scanners *scanners, Result *result, Misreading misreading) {
    Comparison *comparison = scanners->comparison;
    const char *text = result->test->program.text;
    const Lexeme *ours = misreading.ours;
    const Lexeme theirs = misreading.theirs;
    const SymbolNumber meaning = scanners->meanings[theirs.kind].ours;
    const TokenDefinition *token = token_of(scanners->reader, MAX(theirs.kind, FIRST_OWN_SYMBOL));
    const char *our_text = excerpt(&comparison->arena, text, ours ? ours->span : span_at(0));
    Blame blame = {
        misreading.cause, token->name.span,
        .words = {excerpt(&comparison->arena, text, theirs.span), token->name.text, our_text}};
    const bool takes_too_much =
        !ours || blame.cause == CAUSE_RESERVED ||
        (theirs.span.end > ours->span.end && !(ours->is_ignored && family_of(scanners, meaning)));
    const bool is_named =
        blame.cause == CAUSE_NOT_IGNORED || blame.cause == CAUSE_IGNORED ||
        (blame.cause == CAUSE_CONFUSED && blame_order(scanners, token, our_text, &blame));
    uint32_t subject = 0;
    if (takes_too_much && !is_named) {
        const Helper *helper = helper_with_stray(token, text, theirs.span);
        blame.span = helper ? helper->name.span : blame.span;
        subject = ours && meaning && family_of(scanners, ours->kind) == family_of(scanners, meaning)
                      ? ours->kind
                      : meaning;
    } else if (!is_named) {
        blame_shortfall(scanners, result->test, theirs.kind ? token : NULL, ours, &blame);
        subject = ours->kind;
    }
    add_finding(comparison, result, blame);
    set_subject(comparison, result, subject, takes_too_much);
}

void find_scanner_faults(Comparison *comparison) {
    Reader *reader = comparison->reader;
    Scanners scanners = {comparison, comparison->reference, reader,
                         .meanings = ARENA_ARRAY(&comparison->arena, Pairing, reader->kind_count),
                         .cuts_harmlessly =
                             ARENA_ARRAY(&comparison->arena, bool, reader->kind_count)};
    FOR_EACH (const Case, test, comparison->reference->cases) {
        if (test->program.purpose == PURPOSE_WORD && test->program.part) {
            learn(&scanners, test);
        }
    }
    FOR_EACH (const Result, result, comparison->results) {
        const Case *test = result->test;
        if (reader->automaton && result->is_accepted && test->is_right &&
            test->program.purpose <= PURPOSE_TIGHT) {
            const Reading reading = scan_text(reader, test->program.text, 0);
            const Misreading misreading =
                first_misreading(&scanners, test, &reading, UINT32_MAX, 0);
            scanners.cuts_harmlessly[misreading.theirs.kind] |= misreading.cause == CAUSE_BOUNDARY;
        }
    }
    Misreading *misreadings =
        ARENA_ARRAY(&comparison->arena, Misreading, comparison->results.count);
    scanners.strays = ARENA_ARRAY(&comparison->arena, const char *, reader->kind_count);
    for (uint32_t i = 0; i < comparison->results.count; i++) {
        const Result *result = &comparison->results.items[i];
        if (!reader->automaton || is_unexplained(result)) {
            const Lexeme theirs = (misreadings[i] = misreading_in(&scanners, result)).theirs;
            const Lexeme *ours = misreadings[i].ours;
            if (misreadings[i].cause && theirs.kind && !is_name(reader, theirs.kind) &&
                !scanners.strays[theirs.kind] &&
                (!ours || theirs.span.end > ours->span.end ||
                 (theirs.span.end == ours->span.end && !ours->is_ignored))) {
                scanners.strays[theirs.kind] =
                    excerpt(&comparison->arena, result->test->program.text, theirs.span);
            }
        }
    }
    for (uint32_t i = 0; i < comparison->results.count; i++) {
        if (misreadings[i].cause) {
            blame_misreading(&scanners, &comparison->results.items[i], misreadings[i]);
        }
    }
}
