// What an abstract tree loses. A name or a literal must be there as a token. An operator may have
// become a class of node, so it is lost only if a program without it has the very same tree.
#include "tools/grader/hearing.h"

#include <string.h>

// The first name or literal that the tree lacks, or NOWHERE. A string that comes in pieces may
// leave nothing but its text, and `''` has none.
static guint first_lost(const Answer *answer) {
    for (guint i = 0; i < answer->trial->tokens->len; i++) {
        const Token *token = token_at(answer->trial, i);
        if (symbol_is(token->symbol, "ID INTEIRO REAL CADEIA") &&
            !first_kept(answer, (Range){i, i + 1}) && answer->trial->topic != TOPIC_EMPTY_STRING &&
            answer->trial->topic != TOPIC_BUILT_INS) {
            return i;
        }
    }
    return NOWHERE;
}

// To blame is a rule around the token of which no tree keeps anything; or else the innermost rule
// of which this tree keeps something, for it dropped the rest. A rule with a name among its own
// parts may also drop just that.
static void note_loss(Hearing *hearing, const Answer *answer, guint lost,
                      const bool *is_ever_kept) {
    const Trial *trial = answer->trial;
    g_autofree char *text = trial_excerpt(trial, token_at(trial, lost)->span);
    Symptom *symptom = note_symptom(hearing, answer, FINDING_GROUPS, TOPIC_ABSTRACT_TREE,
                                    "the abstract tree loses `%s`", text);
    const Phrase *phrase = phrase_at(trial, 0);
    while (lost < phrase->range.from || lost >= phrase->range.to) {
        phrase++;
    }
    if (rule_of(phrase)->length > 1) {
        suspect(symptom, "loser %u", phrase->topic);
    }
    const Phrase *loser = NULL;
    for (; !first_kept(answer, phrase->range) && phrase->parent != NOWHERE;
         phrase = phrase_at(trial, phrase->parent)) {
        loser = is_ever_kept[phrase->rule] ? loser : phrase;
    }
    suspect(symptom, "loser %u", (loser ? loser : phrase)->topic);
}

static guint count_uses(const Trial *trial, const char *text) {
    guint count = 0;
    for (guint i = 0; i < trial->tokens->len; i++) {
        const Span span = token_at(trial, i)->span;
        count +=
            span_length(span) == strlen(text) && g_str_has_prefix(trial->text + span.start, text);
    }
    return count;
}

// Notes each of `words` that two programs with the same tree differ in. False if there is none.
static bool tell_apart(Hearing *hearing, const Answer *answer, const Trial *twin,
                       const char *const *words, TopicId topic) {
    Symptom *symptom = NULL;
    for (; *words; words++) {
        if (count_uses(answer->trial, *words) != count_uses(twin, *words)) {
            if (!symptom) {
                symptom = note_symptom(hearing, answer, FINDING_GROUPS, topic,
                                       "the abstract tree is the same as that of `%s`", twin->text);
            }
            suspect(symptom, "lost %s", *words);
        }
    }
    return symptom != NULL;
}

void check_losses(Hearing *hearing, bool *settled) {
    static const char *const operators[] = {
        "+", "-", "*", "/", "%", ">", ">=", "=", "e", "ou", "nao", "verdade", "falso", NULL};
    static const char *const details[] = {"inteiro",  "real", "booleano", "cadeia", "const",
                                          "enquanto", ">>",   "[",        NULL};
    bool is_ever_kept[MAX_RULES] = {false};
    g_autoptr(GHashTable) shortest = g_hash_table_new(g_str_hash, g_str_equal); // Trial, by shape
    for (guint i = 0; i < hearing->count; i++) {
        const Answer *answer = &hearing->answers[i];
        for (guint j = 0; !settled[i] && j < answer->trial->phrases->len; j++) {
            const Phrase *phrase = phrase_at(answer->trial, j);
            is_ever_kept[phrase->rule] |= first_kept(answer, phrase->range) != NULL;
        }
        const Trial *twin = g_hash_table_lookup(shortest, answer->shape->str);
        if (!settled[i] && (!twin || answer->trial->tokens->len < twin->tokens->len)) {
            g_hash_table_insert(shortest, answer->shape->str, (Trial *)answer->trial);
        }
    }
    for (guint i = 0; i < hearing->count; i++) {
        const Answer *answer = &hearing->answers[i];
        if (settled[i]) {
            continue;
        }
        const guint lost = first_lost(answer);
        const Trial *twin = g_hash_table_lookup(shortest, answer->shape->str);
        if (lost != NOWHERE) {
            note_loss(hearing, answer, lost, is_ever_kept);
        }
        settled[i] = lost != NOWHERE ||
                     tell_apart(hearing, answer, twin, operators, TOPIC_ABSTRACT_TREE) ||
                     tell_apart(hearing, answer, twin, details, TOPIC_TREE_DETAILS);
    }
}
