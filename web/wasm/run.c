#include "web/wasm/run.h"

#include "grammar/front_end.h"
#include "languages/registry.h"
#include "semantic/check.h"
#include "support/source_bytes.h"
#include "views/running/desk.h"
#include "views/views.h"
#include "web/wasm/frames.h"

enum {
    SLICE_MICROSECONDS = 20000,
    FUEL = 4000,           // between looks at the clock
    RECORDED_FUEL = 16,    // between looks at the desk check's length
    FULL_OUTPUT = 1 << 16, // ends a slice
    MOST_OUTPUT = 1 << 23, // of one slice; earlier bytes are dropped
    RECURSION_MEMORY = 1 << 28,
};

struct Run {
    Host host;
    Locale locale;
    char **arguments;
    GString *output; // of this slice
    GString *input;  // that is still to be read
    bool has_input_ended;
    Source *source;
    Unit *unit;
    Bytecode *code;
    Machine *machine;
    DeskCheck *desk; // NULL unless the run is stepped
};

static void print(Sink *sink, const char *bytes, size_t length) {
    GString *output = ((Run *)sink)->output;
    const size_t kept = MIN(length, MOST_OUTPUT);
    g_string_truncate(output, output->len + kept > MOST_OUTPUT ? 0 : output->len);
    g_string_append_len(output, bytes + length - kept, (gssize)kept);
}

static bool receive(Host *host, char *bytes, size_t room, size_t *count) {
    Run *run = (Run *)host;
    *count = MIN(room, run->input->len);
    memcpy(bytes, run->input->str, *count);
    g_string_erase(run->input, 0, (gssize)*count);
    return *count > 0 || run->has_input_ended;
}

// As a shell would split them.
static bool split_arguments(Run *run, const char *words, Sink *refusal) {
    if (!words[strspn(words, " \t")]) {
        run->arguments = g_new0(char *, 1);
    } else if (!g_shell_parse_argv(words, NULL, &run->arguments, NULL)) {
        sink_text(refusal,
                  translate(run->locale, "The arguments have a quote that is not closed."));
    }
    run->host.arguments = (const char *const *)run->arguments;
    return run->arguments != NULL;
}

static bool check_file(Run *run, const cJSON *file, Sink *refusal) {
    const char *name = string_member(file, "name");
    g_autoptr(GError) error = NULL;
    run->source =
        source_from_bytes(name, g_string_new(string_member(file, "text")), run->locale, &error);
    if (!run->source) {
        sink_text(refusal, error->message);
        return false;
    }
    run->unit = unit_new(language_for_path(name), run->source, run->locale);
    parse_unit(run->unit, COMMENTS_AUTOMATIC, NULL);
    const bool has_parsed = run->unit->diagnostics->error_count == 0;
    if (run->unit->program) {
        check_unit(run->unit, NULL);
    }
    if (!has_parsed && !language_of_extension(name)) {
        note_assumed_language(run->unit);
    }
    show_diagnostics((Output){.sink = refusal, .locale = run->locale}, run->unit, false);
    return run->unit->diagnostics->error_count == 0;
}

// Those on which a breakpoint can stop the run.
static void list_statement_lines(const Run *run, Json *answer) {
    json_open_array(answer, "statementLines");
    for (guint i = 0; i < run->code->instructions->len; i++) {
        const Instruction *step = instruction_at(run->code, i);
        if (step->op == DO_STEP && step->c <= EVENT_PASS) {
            const uint32_t offset = site_of(run->code, step)->statement.start;
            json_number(answer, NULL, source_position(run->source, offset).line);
        }
    }
    json_close_array(answer);
}

Run *run_start(const cJSON *question, Locale locale, Json *answer) {
    Run *run = g_new(Run, 1);
    *run = (Run){
        .host = {.output = {print}, .receive = receive, .recursion_memory = RECURSION_MEMORY},
        .locale = locale,
        .output = g_string_new(NULL),
        .input = g_string_new(NULL),
    };
    g_auto(TextSink) refusal = text_sink_open();
    if (!split_arguments(run, string_member(question, "arguments"), &refusal.sink) ||
        !check_file(run, member(question, "file"), &refusal.sink)) {
        json_string(answer, "refusal", refusal.text->str);
        run_free(run);
        return NULL;
    }
    const bool is_stepped = cJSON_IsTrue(member(question, "isStepped"));
    run->code = bytecode_new(run->unit, is_stepped);
    run->machine = machine_new(run->code, &run->host);
    run->desk = is_stepped ? desk_check_new(run->machine, run->unit, SIZE_MAX) : NULL;
    list_statement_lines(run, answer);
    return run;
}

void run_free(Run *run) {
    g_clear_pointer(&run->desk, desk_check_free);
    g_clear_pointer(&run->machine, machine_free);
    g_clear_pointer(&run->code, bytecode_free);
    g_clear_pointer(&run->unit, unit_free);
    g_clear_pointer(&run->source, source_free);
    g_string_free(run->input, TRUE);
    g_string_free(run->output, TRUE);
    g_strfreev(run->arguments);
    g_free(run);
}

void run_give_input(Run *run, const char *text) {
    g_string_append(run->input, text ? text : "");
    run->has_input_ended |= !text;
}

static void aim(Run *run, const char *goal) {
    static const char *const names[] = {
        [GOAL_END] = "end",   [GOAL_STEP] = "step", [GOAL_LINE] = "line",
        [GOAL_OVER] = "over", [GOAL_OUT] = "out",
    };
    for (Goal each = 0; each < G_N_ELEMENTS(names); each++) {
        if (g_str_equal(goal, names[each])) {
            machine_aim(run->machine, each);
        }
    }
}

static void set_breakpoints(Run *run, const cJSON *breakpoints) {
    const uint32_t last_line = source_position(run->source, run->source->length).line;
    for (uint32_t line = 1; line <= last_line; line++) {
        machine_set_breakpoint(run->machine, line, false);
    }
    FOR_EACH_ITEM (line, breakpoints) {
        machine_set_breakpoint(run->machine, (uint32_t)line->valueint, true);
    }
}

static bool is_recording(const Run *run) {
    return run->desk && run->desk->rows->len < USUAL_DESK_CHECK_ROWS;
}

// To come to `last_event` is to reach the goal. The run goes on when its table is full.
static Stop run_slice(Run *run, uint64_t last_event) {
    const gint64 deadline = g_get_monotonic_time() + SLICE_MICROSECONDS;
    Stop stop = STOP_FUEL;
    while (stop == STOP_FUEL && run->output->len < FULL_OUTPUT &&
           g_get_monotonic_time() < deadline) {
        const uint64_t left = last_event - machine_events(run->machine);
        const uint64_t fuel = is_recording(run) ? RECORDED_FUEL : FUEL;
        stop = left > 0 ? machine_run(run->machine, MIN(left, fuel)) : STOP_GOAL;
        if (!is_recording(run)) {
            machine_observe(run->machine, NULL);
        }
    }
    return stop;
}

void run_advance(Run *run, const cJSON *question, Json *answer) {
    static const char *const states[] = {
        [STOP_FUEL] = "running", [STOP_GOAL] = "paused", [STOP_INPUT] = "reading",
        [STOP_END] = "ended",    [STOP_FAULT] = "ended",
    };
    if (string_member(question, "goal")) {
        aim(run, string_member(question, "goal"));
    }
    if (member(question, "breakpoints")) {
        set_breakpoints(run, member(question, "breakpoints"));
    }
    const cJSON *last_event = member(question, "lastEvent");
    const Stop stop = run_slice(run, last_event ? (uint64_t)last_event->valuedouble : UINT64_MAX);
    json_string(answer, "state", states[stop]);
    json_bytes(answer, "output", run->output->str, run->output->len);
    g_string_truncate(run->output, 0);
    json_number(answer, "events", machine_events(run->machine));
    json_number(answer, "status", (uint8_t)machine_status(run->machine));
    if (stop == STOP_FAULT) {
        g_auto(TextSink) report = text_sink_open();
        show_stop((Output){.sink = &report.sink, .locale = run->locale}, run->unit, run->machine);
        json_string(answer, "report", report.text->str);
        show_stop((Output){.format = FORMAT_JSON, .json = answer}, run->unit, run->machine);
    }
}

void run_inspect(Run *run, Json *answer) {
    json_open_object(answer, "frames");
    show_frames(answer, run->unit, run->machine);
    json_close_object(answer);
    json_open_object(answer, "deskCheck");
    show_desk_check((Output){.format = FORMAT_JSON, .json = answer}, run->desk);
    json_boolean(answer, "isTableFull", !is_recording(run));
    json_close_object(answer);
}
