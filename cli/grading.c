#include "cli/grading.h"

#include "cli/destination.h"
#include "cli/java.h"
#include "support/failure.h"
#include "support/source_bytes.h"

// A file has its grammar while it is under way, and then its grade until that is reported.
typedef struct {
    Source *grammar;
    Grade *grade;
} Paper;

static void paper_clear(Paper *paper) {
    g_clear_pointer(&paper->grammar, source_free);
    g_clear_pointer(&paper->grade, grade_free);
}

typedef struct {
    const Options *options;
    const Exam *exam;
    const Java *java;
    Output output;
    Paper *papers; // one for each file
    Tool *tools;   // likewise
    guint started;
    guint running;
    guint next_to_report;
    GPtrArray *reported; // Grade
    Status status;
} Class;

static void write_progress(const char *text) {
    if (takes_escapes(STANDARD_ERROR)) {
        write_all(STANDARD_ERROR, text, strlen(text));
    }
}

static void show_progress(const Class *class) {
    g_autofree char *text =
        g_strdup_printf(translate(class->output.locale, "graded %u of %u..."),
                        class->started - class->running, file_count(class->options));
    write_progress(text);
}

static void clear_progress(void) {
    write_progress("\r\033[K");
}

// A file that cannot be read is passed over, and the rest go on.
static bool start_next(Class *class, GError **error) {
    const guint number = class->started++;
    const char *path = file_path(class->options, number);
    const Locale locale = class->output.locale;
    g_autoptr(GError) trouble = NULL;
    GString *bytes = read_path(path, locale, &trouble);
    Source *grammar = bytes ? source_from_bytes(name_of_path(path), bytes, locale, &trouble) : NULL;
    if (!grammar) {
        class->status = give_up(class->options, trouble);
        return true;
    }
    class->papers[number].grammar = grammar;
    class->tools[number] = start_probe(class->java, number, grammar, error);
    class->running += class->tools[number] != NO_TOOL;
    return class->tools[number] != NO_TOOL;
}

static bool finish_one(Class *class, GError **error) {
    show_progress(class);
    const Ending ending = wait_for_tool(class->tools, class->started, class->java->hold);
    clear_progress();
    if (ending.kind == ENDING_INTERRUPTED) {
        class->running = 0;
        return fail(error, class->output.locale, "interrupted");
    }
    class->running--;
    guint number = 0;
    while (!class->papers[number].grammar || class->tools[number] != NO_TOOL) {
        number++;
    }
    g_autoptr(Source) grammar = g_steal_pointer(&class->papers[number].grammar);
    g_autofree char *answers = collect_answers(class->java, number, error);
    if (answers) {
        class->papers[number].grade = judge(class->exam, grammar, answers);
    }
    return answers != NULL;
}

static void report_in_order(Class *class) {
    while (class->next_to_report < class->started &&
           !class->papers[class->next_to_report].grammar) {
        Grade *grade = g_steal_pointer(&class->papers[class->next_to_report++].grade);
        if (!grade) {
            continue;
        }
        g_ptr_array_add(class->reported, grade);
        if (count_faults(grade) > 0) {
            class->status = MAX(class->status, STATUS_SOURCE_ERRORS);
        }
        if (class->output.format != FORMAT_CSV) {
            show_grade(class->output, grade);
        }
        if (class->output.format == FORMAT_TEXT && file_count(class->options) > 1) {
            sink_text(class->output.sink, "\n");
        }
    }
}

// Stops early if Java fails, or if no one reads the reports.
static bool grade_all(Class *class, const Stream *stream, GError **error) {
    const guint count = file_count(class->options);
    bool goes_well = true;
    while (goes_well && !stream->problem && class->next_to_report < count) {
        const bool has_room = class->started < count && class->running < g_get_num_processors();
        goes_well = has_room ? start_next(class, error) : finish_one(class, error);
        report_in_order(class);
    }
    for (; class->running > 0; class->running--) { // their folder is about to go
        if (wait_for_tool(class->tools, count, class->java->hold).kind == ENDING_INTERRUPTED) {
            break;
        }
    }
    return goes_well;
}

// Fills `reported` with the grades, and writes the report of each.
static Status examine(const Options *options, Stream *stream, GPtrArray *reported, GError **error) {
    const Request *request = &options->request;
    g_auto(Java) java = {0};
    if (!java_find(&java, options, error)) {
        return STATUS_FAILURE;
    }
    g_autoptr(Exam) exam = exam_new(request->locale);
    g_autoptr(GArray) papers = g_array_new(FALSE, TRUE, sizeof(Paper));
    g_autoptr(GArray) tools = g_array_new(FALSE, TRUE, sizeof(Tool));
    g_array_set_clear_func(papers, (GDestroyNotify)paper_clear);
    Class class = {
        .options = options,
        .exam = exam,
        .java = &java,
        .output = {&stream->sink, request->format, request->locale, NULL},
        .papers = (Paper *)g_array_set_size(papers, file_count(options))->data,
        .tools = (Tool *)g_array_set_size(tools, file_count(options))->data,
        .reported = reported,
    };
    if (!java_prepare(&java, exam, error) || !grade_all(&class, stream, error)) {
        return STATUS_FAILURE;
    }
    if (reported->len > 0 && (request->format == FORMAT_CSV ||
                              (request->format == FORMAT_TEXT && file_count(options) > 1))) {
        show_summary(class.output, reported);
    }
    return class.status;
}

Status grade_files(const Options *options) {
    g_auto(Destination) destination = {0};
    if (destination_open(&destination, options) != STATUS_SUCCESS) {
        return STATUS_FAILURE;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) reported = g_ptr_array_new_with_free_func((GDestroyNotify)grade_free);
    const Status status = examine(options, &destination.stream, reported, &error);
    if (error) {
        return give_up(options, error);
    }
    if (destination.stream.problem) {
        return give_up_writing(options, destination.path, destination.stream.problem);
    }
    return reported->len == 0 || destination_commit(&destination) == STATUS_SUCCESS
               ? status
               : STATUS_FAILURE;
}
