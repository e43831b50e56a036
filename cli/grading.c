#include "cli/grading.h"

#include "cli/destination.h"
#include "languages/registry.h"
#include "support/failure.h"
#include "support/source_bytes.h"
#include "tools/grader/grader.h"

// COURSE_NONE if it is not given, or is no stage.
static CourseStage stage_asked(const Options *options) {
    const char *value = option_value(options, OPTION_STAGE);
    guint64 stage = COURSE_NONE;
    g_ascii_string_to_unsigned(value ? value : "", 10, COURSE_SCANNER, COURSE_ABSTRACT_TREE, &stage,
                               NULL);
    return (CourseStage)stage;
}

bool grading_agrees(const Options *options, GError **error) {
    const Locale locale = options->request.locale;
    const char *reference = option_value(options, OPTION_REFERENCE);
    const char *stage = option_value(options, OPTION_STAGE);
    const char *time_limit = option_value(options, OPTION_TIME_LIMIT);
    const Language *language = options->request.language;
    if (!wants_any(options, STAGE_GRADE)) {
        return (!reference && !stage && options->request.format != FORMAT_CSV) ||
               fail(error, locale, "'%s' is only for '--grade'",
                    reference ? "--reference"
                    : stage   ? "--stage"
                              : "--format=csv");
    }
    if (options->request.stages != STAGE_GRADE) {
        return fail(error, locale, "'--grade' goes with no other stage");
    }
    if (options->grammar || (language && (language != &sarapatel_language || reference))) {
        return fail(
            error, locale,
            "'--grade' takes its language from '--reference=GRAMMAR', and not from '--lang'");
    }
    if (has_flag(options, OPTION_ANSWER_KEY) &&
        (has_flag(options, OPTION_GRADE) || reference || stage || file_count(options) > 1 ||
         options->request.format != FORMAT_TEXT)) {
        return fail(error, locale, "'--answer-key' takes just one grammar, and '-o'");
    }
    if (time_limit && !g_ascii_string_to_unsigned(time_limit, 10, 1, G_MAXINT, NULL, NULL)) {
        return fail(error, locale, "'--time-limit' takes a whole number of seconds, from 1 up");
    }
    return !stage || stage_asked(options) ||
           fail(error, locale, "'--stage' takes 2, 3 or 4, not '%s'", stage);
}

static Source *read_source(const char *path, Locale locale, GError **error) {
    GString *bytes = read_path(path, locale, error);
    return bytes ? source_from_bytes(name_of_path(path), bytes, locale, error) : NULL;
}

static void write_progress(const char *text) {
    if (takes_escapes(STANDARD_ERROR)) {
        write_all(STANDARD_ERROR, text, strlen(text));
    }
}

// A file that cannot be read is passed over, and the rest go on unless no one reads the reports.
static Status grade_all(const Options *options, const Reference *reference, Stream *stream,
                        GPtrArray *grades) {
    const Output output = {&stream->sink, options->request.format, options->request.locale, NULL};
    const bool has_table = output.format == FORMAT_TEXT && file_count(options) > 1;
    Status status = STATUS_SUCCESS;
    for (guint i = 0; i < file_count(options) && !stream->problem; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(Source) source = read_source(file_path(options, i), output.locale, &error);
        if (!source) {
            status = give_up(options, error);
            continue;
        }
        g_autofree char *progress =
            g_strdup_printf(translate(output.locale, "graded %u of %u..."), i, file_count(options));
        write_progress(progress);
        Grade *grade = grade_grammar(reference, source, stage_asked(options), output.locale);
        write_progress("\r\033[K");
        g_ptr_array_add(grades, grade);
        status = MAX(status, count_faults(grade) > 0 ? STATUS_SOURCE_ERRORS : STATUS_SUCCESS);
        if (output.format != FORMAT_CSV) {
            show_grade(output, grade);
            sink_text(output.sink, has_table ? "\n" : "");
        }
    }
    if (grades->len > 0 && (has_table || output.format == FORMAT_CSV)) {
        show_summary(output, grades);
    }
    return status;
}

Status grade_files(const Options *options) {
    const Locale locale = options->request.locale;
    const bool writes_key = has_flag(options, OPTION_ANSWER_KEY);
    const char *path = writes_key ? file_path(options, 0) : option_value(options, OPTION_REFERENCE);
    g_auto(Destination) destination = {0};
    if (destination_open(&destination, options) != STATUS_SUCCESS) {
        return STATUS_FAILURE;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(Source) source = path ? read_source(path, locale, &error) : NULL;
    Stream messages = stream_to(STANDARD_ERROR);
    const ReferenceRequest request = {stage_asked(options), writes_key, locale, &messages.sink,
                                      options->request.is_colored};
    g_autoptr(Reference) reference = error ? NULL : reference_load(source, &request, &error);
    if (error) {
        return give_up(options, error);
    }
    g_autoptr(GPtrArray) grades = g_ptr_array_new_with_free_func((GDestroyNotify)grade_free);
    Status status = STATUS_SUCCESS;
    if (writes_key) {
        write_answer_key(&destination.stream.sink, reference);
    } else {
        status = grade_all(options, reference, &destination.stream, grades);
    }
    if (destination.stream.problem) {
        return give_up_writing(options, destination.path, destination.stream.problem);
    }
    return (!writes_key && grades->len == 0) || destination_commit(&destination) == STATUS_SUCCESS
               ? status
               : STATUS_FAILURE;
}
