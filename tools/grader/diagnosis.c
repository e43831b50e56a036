// From many symptoms to one finding for each cause.
#include "tools/grader/hearing.h"

#include <string.h>

static void cause_clear(Cause *cause) {
    g_free(cause->key);
}

Symptom *note_symptom(Hearing *hearing, const Answer *answer, FindingKind kind, TopicId topic,
                      const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Symptom *symptom = g_new(Symptom, 1);
    *symptom = (Symptom){
        .trial = answer->trial,
        .kind = kind,
        .topic = topic,
        .is_fault = topics[topic].standing != OPEN,
        .message = g_strdup_vprintf(translate(hearing->locale, format), arguments),
        .causes = g_array_new(FALSE, FALSE, sizeof(Cause)),
    };
    va_end(arguments);
    g_array_set_clear_func(symptom->causes, (GDestroyNotify)cause_clear);
    g_ptr_array_add(hearing->symptoms, symptom);
    return symptom;
}

void suspect(Symptom *symptom, TopicId topic, const char *key_format, ...) {
    va_list arguments;
    va_start(arguments, key_format);
    const Cause cause = {g_strdup_vprintf(key_format, arguments), topic};
    va_end(arguments);
    g_array_append_val(symptom->causes, cause);
}

void suspect_topic(Symptom *symptom) {
    suspect(symptom, NO_TOPIC, "topic %u", symptom->topic);
}

void symptom_free(Symptom *symptom) {
    g_array_unref(symptom->causes);
    g_free(symptom->message);
    g_free(symptom);
}

static const Cause *cause_at(const Symptom *symptom, guint index) {
    return &g_array_index(symptom->causes, Cause, index);
}

static bool may_come_from(const Symptom *symptom, const Cause *cause) {
    for (guint i = 0; i < symptom->causes->len; i++) {
        if (g_str_equal(cause_at(symptom, i)->key, cause->key)) {
            return true;
        }
    }
    return false;
}

// Of the first symptom's causes, the one that would explain the most.
static const Cause *likeliest_cause(const GPtrArray *symptoms) {
    const Symptom *first = symptoms->pdata[0];
    const Cause *best = cause_at(first, 0);
    guint most = 0;
    for (guint i = 0; i < first->causes->len; i++) {
        guint count = 0;
        for (guint j = 0; j < symptoms->len; j++) {
            count += may_come_from(symptoms->pdata[j], cause_at(first, i));
        }
        if (count > most) {
            most = count;
            best = cause_at(first, i);
        }
    }
    return best;
}

// Faults come first. Among them, a right program shows more than a wrong one, and then the
// shortest is best.
static gint compare_symptoms(gconstpointer left, gconstpointer right) {
    size_t weights[2];
    const Symptom *const pair[] = {*(Symptom *const *)left, *(Symptom *const *)right};
    for (size_t i = 0; i < 2; i++) {
        const Trial *trial = pair[i]->trial;
        const size_t rank = 2U * !pair[i]->is_fault + (trial->verdict != VERDICT_ACCEPTED);
        weights[i] = rank * 1000 + strlen(trial->text);
    }
    return (weights[0] > weights[1]) - (weights[0] < weights[1]);
}

static void add_finding(Grade *grade, const Symptom *symptom, TopicId topic, Locale locale) {
    GString *rule = g_string_new(NULL);
    if (symptom->is_fault) {
        g_string_printf(rule, translate(locale, "Handout, section %u:"), topics[topic].section);
    } else if (topics[topic].standing == OPEN_IF_SPLIT) {
        g_string_assign(rule,
                        translate(locale, "The handout does not ask a scanner to catch this."));
    } else {
        g_string_assign(rule, translate(locale, "The handout leaves this open."));
    }
    g_string_append_printf(rule, " %s", translate(locale, topics[topic].rule));
    if (symptom->place != NO_TOPIC && symptom->place != topic) {
        g_string_append_printf(rule, " %s", translate(locale, topics[symptom->place].rule));
    }
    const Finding finding = {
        .kind = symptom->kind,
        .is_fault = symptom->is_fault,
        .message = g_strdup(symptom->message),
        .rule = g_string_free(rule, FALSE),
        .program = g_strdup(symptom->trial->text),
    };
    g_array_append_val(grade->findings, finding);
}

// Returns the symptoms that are worth a finding, the best first.
static GPtrArray *weigh(const GPtrArray *symptoms) {
    guint counts[TOPIC_COUNT] = {0};
    bool lacks_basis[TOPIC_COUNT] = {false};
    for (guint i = 0; i < symptoms->len; i++) {
        const Symptom *symptom = symptoms->pdata[i];
        counts[symptom->topic]++;
        lacks_basis[symptom->topic] |= symptom->trial->verdict == VERDICT_ACCEPTED;
    }
    GPtrArray *kept = g_ptr_array_new();
    for (guint i = 0; i < symptoms->len; i++) {
        Symptom *symptom = symptoms->pdata[i];
        const Topic *topic = &topics[symptom->topic];
        if (topic->standing == OPEN_IF_ONE_PASSES) {
            symptom->is_fault = !topic->programs[counts[symptom->topic]];
        }
        if (!lacks_basis[topic->basis]) {
            g_ptr_array_add(kept, symptom);
        }
    }
    g_ptr_array_sort(kept, compare_symptoms);
    return kept;
}

unsigned diagnose(Hearing *hearing, Grade *grade) {
    g_autoptr(GPtrArray) left = weigh(hearing->symptoms);
    while (left->len > 0) {
        const Symptom *shown = left->pdata[0];
        const Cause *cause = likeliest_cause(left);
        add_finding(grade, shown, cause->topic ? cause->topic : shown->topic, hearing->locale);
        guint count = 0;
        for (guint i = 0; i < left->len; i++) {
            if (!may_come_from(left->pdata[i], cause)) {
                left->pdata[count++] = left->pdata[i];
            }
        }
        g_ptr_array_set_size(left, (gint)count);
    }
    g_autoptr(GHashTable) failed = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < hearing->symptoms->len; i++) {
        const Symptom *symptom = hearing->symptoms->pdata[i];
        if (symptom->is_fault) {
            g_hash_table_add(failed, (Trial *)symptom->trial);
        }
    }
    return g_hash_table_size(failed);
}
