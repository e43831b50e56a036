#include "web/wasm/run.h"

#include "sarapatel.h"
#include "views/running/desk.h"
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
    TextSink refusal;
    Compiler *compiler; // owns all that follows
    const Bytecode *code;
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
static bool split_arguments(Run *run, const char *words) {
    if (!words[strspn(words, " \t")]) {
        run->arguments = g_new0(char *, 1);
    } else if (!g_shell_parse_argv(words, NULL, &run->arguments, NULL)) {
        sink_text(&run->refusal.sink,
                  translate(run->locale, "The arguments have a quote that is not closed."));
    }
    run->host.arguments = (const char *const *)run->arguments;
    return run->arguments != NULL;
}

// Those on which a breakpoint can stop the run.
static void list_statement_lines(const Run *run, Json *answer) {
    json_open_array(answer, "statementLines");
    for (guint i = 0; i < run->code->instructions->len; i++) {
        const Instruction *step = instruction_at(run->code, i);
        if (step->op == DO_STEP && step->c <= EVENT_PASS) {
            const uint32_t offset = site_of(run->code, step)->statement.start;
            json_number(answer, NULL, source_position(run->code->unit->source, offset).line);
        }
    }
    json_close_array(answer);
}

Run *run_start(const cJSON *question, Locale locale, Json *answer) {
    const Request request = {
        .stages = cJSON_IsTrue(member(question, "isStepped")) ? STAGE_DESK_CHECK : STAGE_INTERPRET,
        .locale = locale,
        .has_endless_desk_check = true,
    };
    Run *run = g_new(Run, 1);
    *run = (Run){
        .host = {.output = {print}, .receive = receive, .recursion_memory = RECURSION_MEMORY},
        .locale = locale,
        .output = g_string_new(NULL),
        .input = g_string_new(NULL),
        .refusal = text_sink_open(),
    };
    run->compiler = compiler_new(&request, &run->refusal.sink, &run->refusal.sink);
    const cJSON *file = member(question, "file");
    if (!split_arguments(run, string_member(question, "arguments")) ||
        compile_file(run->compiler, string_member(file, "name"),
                     g_string_new(string_member(file, "text"))) != STATUS_SUCCESS) {
        json_string(answer, "refusal", run->refusal.text->str);
        run_free(run);
        return NULL;
    }
    run->machine = start_program(run->compiler, &run->host);
    run->code = compiler_products(run->compiler)->bytecode;
    run->desk = compiler_products(run->compiler)->desk_check;
    list_statement_lines(run, answer);
    return run;
}

void run_free(Run *run) {
    compiler_free(run->compiler);
    text_sink_close(&run->refusal);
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
    Source *source = run->code->unit->source;
    const uint32_t last_line = source_position(source, source->length).line;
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
        show_stop((Output){.sink = &report.sink, .locale = run->locale}, run->code->unit,
                  run->machine);
        json_string(answer, "report", report.text->str);
        show_stop((Output){.format = FORMAT_JSON, .json = answer}, run->code->unit, run->machine);
    }
}

void run_inspect(Run *run, Json *answer) {
    json_open_object(answer, "frames");
    show_frames(answer, run->code->unit, run->machine);
    json_close_object(answer);
    json_open_object(answer, "deskCheck");
    show_desk_check((Output){.format = FORMAT_JSON, .json = answer}, run->desk);
    json_boolean(answer, "isTableFull", !is_recording(run));
    json_close_object(answer);
}
