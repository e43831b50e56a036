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

Cause *suspect(Symptom *symptom, const char *key_format, ...) {
    va_list arguments;
    va_start(arguments, key_format);
    const Cause cause = {g_strdup_vprintf(key_format, arguments), symptom->topic, NO_TOPIC};
    va_end(arguments);
    g_array_append_val(symptom->causes, cause);
    return &g_array_index(symptom->causes, Cause, symptom->causes->len - 1);
}

void suspect_topic(Symptom *symptom) {
    suspect(symptom, "topic %u", symptom->topic);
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

// Of the first symptom's causes, the one that would explain the most. Programs of about its length
// count first, since the long ones are many and often have other causes too.
static const Cause *likeliest_cause(const GPtrArray *symptoms) {
    const Symptom *first = symptoms->pdata[0];
    const Cause *best = cause_at(first, 0);
    guint most = 0;
    for (guint i = 0; i < first->causes->len; i++) {
        guint count = 0;
        for (guint j = 0; j < symptoms->len; j++) {
            const Symptom *other = symptoms->pdata[j];
            const bool is_near = other->trial->tokens->len <= first->trial->tokens->len + 2;
            count += may_come_from(other, cause_at(first, i)) * (is_near ? symptoms->len : 1);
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

static void add_finding(Grade *grade, const Symptom *symptom, const Cause *cause, Locale locale) {
    const Topic *topic = &topics[cause->topic];
    GString *rule = g_string_new(NULL);
    if (symptom->is_fault) {
        g_string_printf(rule, translate(locale, "Handout, section %u:"), topic->section);
    } else if (topic->standing == OPEN_IF_SPLIT) {
        g_string_assign(rule,
                        translate(locale, "The handout does not ask a scanner to catch this."));
    } else {
        g_string_assign(rule, translate(locale, "The handout leaves this open."));
    }
    g_string_append_printf(rule, " %s", translate(locale, topic->rule));
    if (cause->place != NO_TOPIC && cause->place != cause->topic) {
        g_string_append_printf(rule, " %s", translate(locale, topics[cause->place].rule));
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

static bool is_simplest_case(const Symptom *symptom) {
    return symptom->trial->origin == ORIGIN_PLAIN ||
           g_strcmp0(symptom->trial->text, topics[symptom->topic].programs[0]) == 0;
}

// Returns the symptoms that are worth a finding, the best first.
static GPtrArray *weigh(const GPtrArray *symptoms) {
    guint counts[TOPIC_COUNT] = {0};
    bool is_missing[TOPIC_COUNT] = {false};
    for (guint i = 0; i < symptoms->len; i++) {
        const Symptom *symptom = symptoms->pdata[i];
        counts[symptom->topic]++;
        is_missing[symptom->topic] |= is_simplest_case(symptom);
    }
    GPtrArray *kept = g_ptr_array_new();
    for (guint i = 0; i < symptoms->len; i++) {
        Symptom *symptom = symptoms->pdata[i];
        const Topic *topic = &topics[symptom->topic];
        if (topic->standing == OPEN_IF_ONE_PASSES) {
            symptom->is_fault = !topic->programs[counts[symptom->topic]];
        }
        if (!is_missing[topic->basis]) {
            g_ptr_array_add(kept, symptom);
        }
    }
    g_ptr_array_sort(kept, compare_symptoms);
    return kept;
}

unsigned diagnose(Hearing *hearing, Grade *grade) {
    g_autoptr(GPtrArray) left = weigh(hearing->symptoms);
    while (left->len > 0) {
        const Cause *cause = likeliest_cause(left);
        add_finding(grade, left->pdata[0], cause, hearing->locale);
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
