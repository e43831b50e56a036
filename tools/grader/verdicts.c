// Programs that they refuse and we accept, and the reverse. What is to blame in one is whatever no
// right program that they accept has.
#include "tools/grader/hearing.h"

enum {
    MAX_DEPTH = 2
};

// A number for a phrase's rule, with its places in the `depth` rules around it.
static gpointer setting_of(const Trial *trial, const Phrase *phrase, guint depth) {
    guint number = phrase->rule;
    for (; depth > 0 && phrase->parent != NOWHERE; depth--) {
        const Phrase *parent = phrase_at(trial, phrase->parent);
        number = (number * our_automaton()->rule_count + parent->rule) * MAX_PARTS + phrase->place;
        phrase = parent;
    }
    return GUINT_TO_POINTER(number);
}

typedef struct {
    GHashTable *settings; // of our phrases
    GHashTable *classes;  // of their nodes
} Cleared;

static void clear(Cleared cleared, const Answer *answer) {
    const Trial *trial = answer->trial;
    for (guint i = 0; i < trial->phrases->len; i++) {
        for (guint depth = 0; depth <= MAX_DEPTH; depth++) {
            g_hash_table_add(cleared.settings, setting_of(trial, phrase_at(trial, i), depth));
        }
    }
    for (guint i = 0; i < answer->nodes->len; i++) {
        g_hash_table_add(cleared.classes, (char *)their_node(answer, i)->kind);
    }
}

static bool is_cleared(Cleared cleared, const Trial *trial, const Phrase *phrase, guint depth) {
    return !phrase || g_hash_table_contains(cleared.settings, setting_of(trial, phrase, depth));
}

// The fault may lie with the phrase, or with one of the places where it stands.
static void suspect_setting(Symptom *symptom, const Phrase *phrase, guint depth) {
    const Phrase *parent = phrase_at(symptom->trial, phrase->parent);
    Cause *cause = suspect(symptom, "phrase %u", phrase->topic);
    cause->topic = phrase->topic;
    cause->place = parent->topic;
    for (; depth > 0 && parent; depth--) {
        cause =
            suspect(symptom, "place %u %u", parent->topic, rule_of(parent)->right[phrase->place]);
        cause->topic = parent->topic;
        cause->place = phrase->topic;
        phrase = parent;
        parent = phrase_at(symptom->trial, phrase->parent);
    }
}

// First the rules that they never take, and pairs of rules that they take only apart.
static void suspect_phrases(Symptom *symptom, Cleared cleared) {
    const Trial *trial = symptom->trial;
    for (guint i = trial->phrases->len; i-- > 0;) {
        const Phrase *phrase = phrase_at(trial, i);
        if (!is_cleared(cleared, trial, phrase, 0)) {
            suspect(symptom, "rule %u", phrase->rule)->topic = phrase->topic;
        } else if (!is_cleared(cleared, trial, phrase, 1) &&
                   is_cleared(cleared, trial, phrase_at(trial, phrase->parent), 0)) {
            suspect_setting(symptom, phrase, 1);
        }
    }
    // A written program is the only one of its shape, so its deeper settings prove nothing.
    const bool looks_deeper = symptom->causes->len == 0 && trial->origin != ORIGIN_WRITTEN;
    for (guint i = 0; looks_deeper && i < trial->phrases->len; i++) {
        if (!is_cleared(cleared, trial, phrase_at(trial, i), MAX_DEPTH)) {
            suspect_setting(symptom, phrase_at(trial, i), MAX_DEPTH);
        }
    }
}

static bool is_between_tokens(const Trial *trial, Span span) {
    for (guint i = 0; i < trial->tokens->len; i++) {
        if (spans_overlap(token_at(trial, i)->span, span)) {
            return false;
        }
    }
    return true;
}

static void note_refusal(Hearing *hearing, Cleared cleared, const Answer *answer) {
    const Trial *trial = answer->trial;
    const TheirToken *stop = answer->stop;
    if (stop && stop->kind && is_between_tokens(trial, stop->span)) {
        g_autofree char *name = grammar_name(stop->kind);
        const TopicId topic = is_lexical(trial->topic) ? trial->topic : TOPIC_BLANKS;
        suspect(note_symptom(hearing, answer, FINDING_REFUSES, topic,
                             "the parser stops at the token '%s', which is not among the Ignored "
                             "Tokens: %s",
                             name, answer->refusal),
                "class %s", stop->kind);
        return;
    }
    g_autofree char *text = stop ? trial_excerpt(trial, stop->span) : g_strdup("EOF");
    Symptom *symptom =
        note_symptom(hearing, answer, FINDING_REFUSES, trial->topic,
                     "the parser refuses the program at `%s`: %s", text, answer->refusal);
    if (symptom->is_fault) {
        suspect_phrases(symptom, cleared);
    }
    if (symptom->causes->len == 0) {
        suspect_topic(symptom);
    }
}

static void note_acceptance(Hearing *hearing, Cleared cleared, const Answer *answer) {
    const Trial *trial = answer->trial;
    g_autofree char *mistake = trial_excerpt(trial, trial->mistake.span);
    Symptom *symptom =
        *mistake ? note_symptom(hearing, answer, FINDING_ACCEPTS, trial->topic,
                                "the parser accepts a wrong program: the `%s` in column %u cannot "
                                "stand there",
                                mistake, trial->mistake.span.start + 1)
                 : note_symptom(hearing, answer, FINDING_ACCEPTS, trial->topic,
                                "the parser accepts a program that is unfinished");
    for (guint i = 0; i < answer->nodes->len; i++) {
        if (!g_hash_table_contains(cleared.classes, their_node(answer, i)->kind)) {
            suspect(symptom, "class %s", their_node(answer, i)->kind);
        }
    }
    suspect(symptom, "loose %u", trial->topic);
    suspect(symptom, "stray %u", trial->mistake.symbol);
}

void check_verdicts(Hearing *hearing, bool *settled) {
    g_autoptr(GHashTable) settings = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) classes = g_hash_table_new(g_str_hash, g_str_equal);
    const Cleared cleared = {settings, classes};
    for (guint i = 0; i < hearing->count; i++) {
        if (hearing->answers[i].trial->verdict == VERDICT_ACCEPTED &&
            !hearing->answers[i].refusal) {
            clear(cleared, &hearing->answers[i]);
        }
    }
    for (guint i = 0; i < hearing->count; i++) {
        const Answer *answer = &hearing->answers[i];
        const bool is_right = answer->trial->verdict == VERDICT_ACCEPTED;
        if (!settled[i] && is_right && answer->refusal) {
            note_refusal(hearing, cleared, answer);
        } else if (!settled[i] && !is_right) {
            note_acceptance(hearing, cleared, answer);
        }
        settled[i] |= !is_right || answer->refusal;
    }
}
