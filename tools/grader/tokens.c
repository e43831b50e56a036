// Their tokens beside ours. Their classes may have any names, and may split ours or merge those of
// one family. Blanks, comments and strings may come in pieces, as they do with lexer states.
#include "tools/grader/hearing.h"

#include <string.h>

enum {
    FILLER = SYMBOL_END_OF_FILE, // the family of blanks, comments and pieces of strings
    CATCH_ALL_USES = 12,         // a class that takes this many wrong texts is there to catch them
};

// What one of their classes was first seen to stand for.
typedef struct {
    SymbolNumber family;
    char text[];
} Meaning;

typedef struct {
    Hearing *hearing;
    GHashTable *meanings; // from a class to its Meaning
    GHashTable *catches;  // from a class with no meaning to the number of its uses
    GHashTable *known;    // the texts that are misread in the plain trials
    GHashTable *harmless; // those that are misread in programs that they accept all the same
} Comparison;

// One of their tokens, and what we have there.
typedef struct {
    const TheirToken *theirs;
    const Token *ours; // NULL between our tokens
    SymbolNumber family;
    bool fits; // it has the boundaries of ours, or is a piece of filler
} Pairing;

static Pairing pair(const Answer *answer, guint index) {
    const TheirToken *theirs = their_token(answer, index);
    const Span span = {theirs->span.start, MAX(theirs->span.end, theirs->span.start + 1)};
    for (guint i = 0; i < answer->trial->tokens->len; i++) {
        const Token *ours = token_at(answer->trial, i);
        if (spans_overlap(ours->span, span)) {
            const bool is_within = ours->span.start <= span.start && span.end <= ours->span.end;
            const bool is_whole = is_within && span_length(span) == span_length(ours->span);
            const bool is_piece = !is_whole && is_within && symbol_is(ours->symbol, "CADEIA");
            return (Pairing){theirs, ours, is_piece ? FILLER : family_of(ours->symbol),
                             theirs->kind && (is_whole || is_piece)};
        }
    }
    return (Pairing){theirs, NULL, FILLER, theirs->kind != NULL};
}

static const Meaning *meaning_of(const Comparison *comparison, const TheirToken *token) {
    return g_hash_table_lookup(comparison->meanings, token->kind);
}

// A parser can use the same class in two ways, and is judged by what it does with it. Only a name
// or filler that is taken for something else is beyond its help.
static bool is_misread(const Comparison *comparison, Pairing pairing) {
    const Meaning *meaning = pairing.fits ? meaning_of(comparison, pairing.theirs) : NULL;
    if (!meaning || meaning->family == pairing.family) {
        return !pairing.fits;
    }
    return comparison->hearing->stage == 2 || meaning->family == FILLER ||
           pairing.family == FILLER || symbol_is(meaning->family, "ID") ||
           symbol_is(pairing.family, "ID");
}

// Our token's text; between tokens, theirs, or else the character that they stop at.
static char *text_of(const Trial *trial, Pairing pairing) {
    const char *start = trial->text + pairing.theirs->span.start;
    if (!pairing.ours && !pairing.theirs->kind) {
        return g_utf8_substring(start, 0, 1);
    }
    return trial_excerpt(trial, pairing.ours ? pairing.ours->span : pairing.theirs->span);
}

static void learn(Comparison *comparison, const Answer *answer) {
    const Trial *trial = answer->trial;
    for (guint i = 0; i < answer->tokens->len; i++) {
        const Pairing pairing = pair(answer, i);
        const TheirToken *token = pairing.theirs;
        if (pairing.fits && !meaning_of(comparison, token)) {
            Meaning *meaning = g_malloc0(sizeof(Meaning) + span_length(token->span) + 1);
            meaning->family = pairing.family;
            memcpy(meaning->text, trial->text + token->span.start, span_length(token->span));
            g_hash_table_insert(comparison->meanings, (char *)token->kind, meaning);
        }
        if (is_misread(comparison, pairing) && trial->origin == ORIGIN_PLAIN) {
            g_hash_table_add(comparison->known, text_of(trial, pairing));
        }
        if (is_misread(comparison, pairing) && !answer->refusal) {
            g_hash_table_add(comparison->harmless, text_of(trial, pairing));
        }
    }
}

static Symptom *describe(const Comparison *comparison, const Answer *answer, Pairing pairing,
                         TopicId topic) {
    Hearing *hearing = comparison->hearing;
    g_autofree char *ours = text_of(answer->trial, pairing);
    if (!pairing.theirs->kind) {
        return note_symptom(hearing, answer, FINDING_TOKENS, topic,
                            "the scanner finds no token at `%s`", ours);
    }
    g_autofree char *theirs = trial_excerpt(answer->trial, pairing.theirs->span);
    g_autofree char *name = grammar_name(pairing.theirs->kind);
    if (!pairing.fits) {
        return note_symptom(hearing, answer, FINDING_TOKENS, topic,
                            "the scanner reads `%s` as the token '%s', where the token is `%s`",
                            theirs, name, ours);
    }
    if (pairing.family == FILLER) {
        return note_symptom(hearing, answer, FINDING_TOKENS, topic,
                            "the scanner reads `%s` as the token '%s', though it is part of a "
                            "comment, a string or a blank",
                            theirs, name);
    }
    return note_symptom(hearing, answer, FINDING_TOKENS, topic,
                        "the scanner reads both `%s` and `%s` as the token '%s'",
                        meaning_of(comparison, pairing.theirs)->text, theirs, name);
}

// `topic` is what the trial was written to test, or NO_TOPIC to go by the token.
static void note_misreading(const Comparison *comparison, const Answer *answer, Pairing pairing,
                            TopicId topic) {
    const TheirToken *theirs = pairing.theirs;
    const bool is_confusion = pairing.fits && pairing.family != FILLER;
    if (!pairing.ours && (!topic || g_ascii_isspace(answer->trial->text[theirs->span.start]))) {
        topic = topics[topic].standing == FIRM ? TOPIC_BLANKS : topic;
    } else if (!topic) {
        topic = is_confusion ? TOPIC_TOKENS : topic_of_token(pairing.ours->symbol);
    }
    Symptom *symptom = describe(comparison, answer, pairing, topic);
    if (topic == TOPIC_TOKENS && pairing.ours) {
        suspect(symptom, "token %u", pairing.ours->symbol);
    } else {
        suspect_topic(symptom);
    }
    if (is_confusion || (topic == TOPIC_TOKENS && theirs->kind)) {
        suspect(symptom, "class %s", theirs->kind);
    }
}

// Whether a misread token is to blame in a trial that is not about it.
static bool is_to_blame(const Comparison *comparison, const Answer *answer, Pairing pairing,
                        const char *text) {
    const Trial *trial = answer->trial;
    if (trial->verdict != VERDICT_ACCEPTED) {
        return spans_overlap(pairing.theirs->span, trial->mistake.span);
    }
    return trial->origin == ORIGIN_PLAIN || pairing.theirs == answer->stop ||
           (answer->refusal && !g_hash_table_contains(comparison->harmless, text));
}

// True if some token is found to be misread.
static bool compare(const Comparison *comparison, const Answer *answer) {
    const Trial *trial = answer->trial;
    bool has_found = false;
    for (guint i = 0; i < answer->tokens->len; i++) {
        const Pairing pairing = pair(answer, i);
        if (!is_misread(comparison, pairing)) {
            continue;
        }
        g_autofree char *text = text_of(trial, pairing);
        if (is_lexical(trial->topic) && !g_hash_table_contains(comparison->known, text)) {
            note_misreading(comparison, answer, pairing, trial->topic);
            return true;
        }
        if (is_to_blame(comparison, answer, pairing, text)) {
            note_misreading(comparison, answer, pairing, NO_TOPIC);
            has_found = true;
        }
    }
    return has_found;
}

// Lexical errors

// Their token where our error starts. NULL if their scanner has an error too.
static const TheirToken *token_at_mistake(const Answer *answer) {
    const TheirToken *found = NULL;
    for (guint i = 0; i < answer->tokens->len; i++) {
        const TheirToken *token = their_token(answer, i);
        if (!token->kind) {
            return NULL;
        }
        found = token->span.start <= answer->trial->mistake.span.start ? token : found;
    }
    return found;
}

static guint catches_of(const Comparison *comparison, const TheirToken *token) {
    return GPOINTER_TO_UINT(g_hash_table_lookup(comparison->catches, token->kind));
}

static void count_catches(Comparison *comparison, const Answer *answer) {
    for (guint i = 0; i < answer->tokens->len; i++) {
        const TheirToken *token = their_token(answer, i);
        if (token->kind && !meaning_of(comparison, token)) {
            g_hash_table_insert(comparison->catches, (char *)token->kind,
                                GUINT_TO_POINTER(catches_of(comparison, token) + 1));
        }
    }
}

// A scanner may report an error as a token, of a class that no right text has.
static bool has_error_token(const Comparison *comparison, const Answer *answer) {
    static const char *const signs[] = {"err", "inval", "desconh", "reconh", "ileg", "unknown"};
    bool has_one = false;
    for (guint i = 0; i < answer->tokens->len; i++) {
        const TheirToken *token = their_token(answer, i);
        g_autofree char *name = grammar_name(token->kind);
        has_one |= catches_of(comparison, token) >= CATCH_ALL_USES;
        for (size_t j = 0; j < G_N_ELEMENTS(signs); j++) {
            has_one |= catches_of(comparison, token) > 0 && strstr(name, signs[j]);
        }
    }
    return has_one;
}

static void compare_error(const Comparison *comparison, const Answer *answer) {
    const Trial *trial = answer->trial;
    const TheirToken *token = token_at_mistake(answer);
    if (!token || (comparison->hearing->stage == 2 && has_error_token(comparison, answer))) {
        return;
    }
    g_autofree char *text = trial_excerpt(trial, token->span);
    g_autofree char *name = grammar_name(token->kind);
    Symptom *symptom =
        note_symptom(comparison->hearing, answer, FINDING_TOKENS, trial->topic,
                     "the scanner finds no error, and reads `%s` as the token '%s'", text, name);
    // Such a topic's programs end in their wrong text.
    if (topics[trial->topic].standing == OPEN_IF_SPLIT && trial->text[token->span.end] != '\0') {
        symptom->is_fault = false;
    }
    suspect_topic(symptom);
    suspect(symptom, "takes too much %s", token->kind);
}

void grade_tokens(Hearing *hearing, bool *settled) {
    g_autoptr(GHashTable) meanings = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    g_autoptr(GHashTable) catches = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) harmless = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Comparison comparison = {hearing, meanings, catches, known, harmless};
    for (guint i = 0; i < hearing->count; i++) {
        const Trial *trial = hearing->answers[i].trial;
        if (trial->verdict == VERDICT_ACCEPTED && trial->origin != ORIGIN_DERIVED &&
            topics[trial->topic].standing == FIRM) {
            learn(&comparison, &hearing->answers[i]);
        }
    }
    for (guint i = 0; i < hearing->count; i++) {
        if (hearing->answers[i].trial->verdict == VERDICT_LEXICAL_ERROR) {
            count_catches(&comparison, &hearing->answers[i]);
        }
    }
    for (guint i = 0; i < hearing->count; i++) {
        const Answer *answer = &hearing->answers[i];
        const Verdict verdict = answer->trial->verdict;
        if (verdict != VERDICT_ACCEPTED && answer->refusal) {
            settled[i] = true;
        } else if (verdict == VERDICT_LEXICAL_ERROR) {
            compare_error(&comparison, answer);
            settled[i] = true;
        } else {
            settled[i] = compare(&comparison, answer);
        }
    }
}
