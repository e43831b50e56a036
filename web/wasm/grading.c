#include "web/wasm/grading.h"

#include "support/source_bytes.h"

static Source *source_of(const cJSON *file, Locale locale, GError **error) {
    return source_from_bytes(string_member(file, "name"), g_string_new(string_member(file, "text")),
                             locale, error);
}

static bool is_kept(const Grading *grading, const cJSON *file, CourseStage stage) {
    return grading->reference && grading->stage == stage &&
           g_strcmp0(grading->source ? grading->source->text : NULL,
                     file ? string_member(file, "text") : NULL) == 0;
}

static bool use_reference(Grading *grading, const cJSON *file, const ReferenceRequest *request,
                          GError **error) {
    if (!is_kept(grading, file, request->stage)) {
        g_clear_pointer(&grading->reference, reference_free);
        g_clear_pointer(&grading->source, source_free);
        grading->stage = request->stage;
        grading->source = file ? source_of(file, request->locale, error) : NULL;
        grading->reference = *error ? NULL : reference_load(grading->source, request, error);
    }
    return grading->reference != NULL;
}

static void add_report(Json *answer, const char *key, Format format, Locale locale, Grade *grade) {
    g_auto(TextSink) report = text_sink_open();
    const Output output = {&report.sink, format, locale, NULL};
    if (format == FORMAT_CSV) {
        g_autoptr(GPtrArray) grades = g_ptr_array_new();
        g_ptr_array_add(grades, grade);
        show_summary(output, grades);
    } else {
        show_grade(output, grade);
    }
    json_string(answer, key, report.text->str);
}

void grading_answer(Grading *grading, const cJSON *question, Locale locale, Json *answer) {
    // The page shows the errors of a grammar in its editor.
    g_auto(TextSink) unread = text_sink_open();
    const ReferenceRequest request = {
        .stage = (CourseStage)member(question, "stage")->valueint,
        .locale = locale,
        .messages = &unread.sink,
    };
    g_autoptr(GError) error = NULL;
    g_autoptr(Source) source = source_of(member(question, "file"), locale, &error);
    if (!source || !use_reference(grading, member(question, "reference"), &request, &error)) {
        json_string(answer, "refusal", error->message);
        return;
    }
    Grade *grade = grade_grammar(grading->reference, source, request.stage, locale);
    add_report(answer, "json", FORMAT_JSON, locale, grade);
    add_report(answer, "text", FORMAT_TEXT, locale, grade);
    add_report(answer, "csv", FORMAT_CSV, locale, grade);
    grade_free(grade);
}
