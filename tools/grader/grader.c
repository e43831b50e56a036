#include "tools/grader/grader.h"

#include "tools/grader/hearing.h"
#include "tools/grader/probe.h"

#include <string.h>

static void finding_clear(Finding *finding) {
    g_free(finding->message);
    g_free(finding->rule);
    g_free(finding->program);
    g_free(finding->line);
}

void grade_free(Grade *grade) {
    g_array_unref(grade->findings);
    g_free(grade->file);
    g_free(grade);
}

unsigned count_faults(const Grade *grade) {
    unsigned count = 0;
    for (guint i = 0; i < grade->findings->len; i++) {
        count += g_array_index(grade->findings, Finding, i).is_fault;
    }
    return count;
}

struct Exam {
    Locale locale;
    GPtrArray *trials;
};

Exam *exam_new(Locale locale) {
    Exam *exam = g_new(Exam, 1);
    *exam = (Exam){locale, make_trials()};
    return exam;
}

void exam_free(Exam *exam) {
    g_ptr_array_unref(exam->trials);
    g_free(exam);
}

const char *probe_source(void) {
    return embedded_Probe_java;
}

GString *exam_programs(const Exam *exam) {
    GString *programs = g_string_new(NULL);
    for (guint i = 0; i < exam->trials->len; i++) {
        const Trial *trial = exam->trials->pdata[i];
        g_string_append_c(g_string_append(programs, trial->text), '\0');
    }
    return programs;
}

static void hear(const Exam *exam, const GArray *answers, Grade *grade) {
    g_autoptr(GPtrArray) symptoms = g_ptr_array_new_with_free_func((GDestroyNotify)symptom_free);
    Hearing hearing = {exam->locale, grade->stage, &g_array_index(answers, Answer, 0), answers->len,
                       symptoms};
    g_autofree bool *settled = g_new0(bool, answers->len);
    grade_tokens(&hearing, settled);
    if (grade->stage > 2) {
        check_verdicts(&hearing, settled);
        check_losses(&hearing, settled);
        check_grouping(&hearing, settled);
    }
    grade->total = answers->len;
    grade->passed = answers->len - diagnose(&hearing, grade);
}

// Cuts `text` after its first line, and returns that. NULL if the line has no end.
static char *next_line(char **text) {
    char *line = *text;
    char *end = strchr(line, '\n');
    if (end) {
        *end = '\0';
        *text = end + 1;
    }
    return end ? line : NULL;
}

// False if the probe did not get to write it all.
static bool judge_answers(const Exam *exam, char *text, Grade *grade) {
    g_autoptr(GArray) answers = g_array_new(FALSE, FALSE, sizeof(Answer));
    g_array_set_clear_func(answers, (GDestroyNotify)answer_clear);
    const unsigned stage = (unsigned)g_ascii_digit_value(*text);
    next_line(&text);
    for (guint i = 0; i < exam->trials->len; i++) {
        const Trial *trial = exam->trials->pdata[i];
        char *tokens = next_line(&text);
        char *tree = next_line(&text);
        if (!tree) {
            return false;
        }
        if (stage > 2 || trial->origin == ORIGIN_PLAIN || is_lexical(trial->topic)) {
            g_array_set_size(answers, answers->len + 1);
            if (!answer_read(&g_array_index(answers, Answer, answers->len - 1), trial, tokens,
                             tree)) {
                return false;
            }
        }
    }
    grade->stage = stage;
    hear(exam, answers, grade);
    return true;
}

Grade *judge(const Exam *exam, const Source *grammar, const char *answers) {
    Grade *grade = g_new0(Grade, 1);
    grade->file = g_strdup(grammar->path);
    grade->findings = g_array_new(FALSE, FALSE, sizeof(Finding));
    g_array_set_clear_func(grade->findings, (GDestroyNotify)finding_clear);
    g_autofree char *copy = g_strdup(answers);
    char *rest = copy;
    const char *outcome = next_line(&rest);
    if (g_strcmp0(outcome, "built") != 0 || !judge_answers(exam, rest, grade)) {
        explain_build_fault(grade, grammar, outcome, rest, exam->locale);
    }
    return grade;
}
