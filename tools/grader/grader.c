// Grading from end to end: build the grammar, run the cases, find the faults, and count what works.
#include "tools/grader/comparison.h"

static const struct {
    const char *kind;
    bool is_fault;
    const char *message;
} causes[] = {
#define CAUSE(name, ...) [CAUSE_##name] = {__VA_ARGS__},
#include "tools/grader/causes.def"
#undef CAUSE
};

static Finding *finding_at(const Grade *grade, guint index) {
    return &g_array_index(grade->findings, Finding, index);
}

void grade_free(Grade *grade) {
    for (guint i = 0; i < grade->findings->len; i++) {
        g_ptr_array_unref(finding_at(grade, i)->untried);
    }
    g_array_unref(grade->findings);
    arena_clear(&grade->arena);
    g_free(grade);
}

unsigned count_faults(const Grade *grade) {
    unsigned count = 0;
    for (guint i = 0; i < grade->findings->len; i++) {
        count += finding_at(grade, i)->is_fault;
    }
    return count;
}

// ---- Findings

const char *alternative_name(Comparison *comparison, const Reader *reader, uint32_t number) {
    const Alternative *alternative = alternative_of(reader, number);
    const char *production = alternative->production->name.text;
    return alternative->name.text
               ? arena_printf(&comparison->arena, "%s.%s", production, alternative->name.text)
               : production;
}

static bool cite(Comparison *comparison, Finding *finding, const char *subject) {
    const Handout *handout = comparison->reference->handout;
    const Topic *topic = handout && subject ? topic_about(handout, subject) : NULL;
    finding->rule = topic ? translate(comparison->locale, topic->rule) : "";
    if (topic && topic->section) {
        finding->rule = arena_printf(&comparison->grade->arena,
                                     translate(comparison->locale, "Handout, section %u: %s"),
                                     topic->section, finding->rule);
    }
    return topic != NULL;
}

void set_subject(Comparison *comparison, const Result *result, uint32_t part, bool takes_too_much) {
    Finding *finding = finding_at(comparison->grade, result->finding - 1);
    const Reader *ours = comparison->reference->reader;
    if (finding->subject || part < FIRST_OWN_SYMBOL) {
        return;
    }
    finding->subject = part;
    if (ours && part < ours->kind_count) {
        cite(comparison, finding,
             arena_printf(&comparison->arena, "%s%s", takes_too_much ? "+" : "",
                          token_of(ours, part)->name.text));
    } else if (ours && !cite(comparison, finding,
                             alternative_name(comparison, ours, part - ours->kind_count))) {
        cite(comparison, finding,
             alternative_of(ours, part - ours->kind_count)->production->name.text);
    }
}

static bool repeats(const Finding *known, Blame blame) {
    if (causes[blame.cause].is_fault) {
        return known->is_fault && known->span.start == blame.span.start &&
               !g_str_equal(known->kind, "build") &&
               g_str_equal(known->kind, "groups") ==
                   g_str_equal(causes[blame.cause].kind, "groups");
    }
    return known->cause == blame.cause &&
           (blame.cause != CAUSE_LOST_DETAIL || known->span.start == blame.span.start);
}

void add_finding(Comparison *comparison, Result *result, Blame blame) {
    Grade *grade = comparison->grade;
    guint index = 0;
    while (index < grade->findings->len && !repeats(finding_at(grade, index), blame)) {
        index++;
    }
    if (index == grade->findings->len) {
        const char *format = translate(comparison->locale, causes[blame.cause].message);
        Finding finding = {
            blame.cause,
            causes[blame.cause].kind,
            causes[blame.cause].is_fault,
            blame.span,
            source_position(comparison->source, blame.span.start),
            .message =
                arena_printf(&grade->arena, format, blame.words[0], blame.words[1], blame.words[2]),
            .program = arena_printf(&grade->arena, "%s", result ? result->test->program.text : ""),
            .untried = g_ptr_array_new()};
        cite(comparison, &finding, blame.topic);
        g_array_append_val(grade->findings, finding);
    }
    if (result && causes[blame.cause].is_fault) {
        result->finding = index + 1;
    }
}

// Only the first error, as in SableCC. `--check` shows them all. With no error, it is the warning
// that the parser has lost its start.
static void add_build_fault(Comparison *comparison, Diagnostics *diagnostics) {
    diagnostics_sort(diagnostics);
    const Diagnostic *error = (const Diagnostic *)diagnostics->items->data;
    while (diagnostics->error_count > 0 ? error->severity != SEVERITY_ERROR
                                        : error->code != CODE_START_INLINED) {
        error++;
    }
    const char *message = error->message;
    for (guint i = 0; i < error->notes->len; i++) {
        const Note *note = &g_array_index(error->notes, Note, i);
        const Position at = source_position(comparison->source, note->span.start);
        message = arena_printf(&comparison->arena, "%s\n%u:%u: %s", message, at.line, at.column,
                               note->message);
    }
    add_finding(comparison, NULL, (Blame){CAUSE_BUILD, error->span, .words = {message}});
}

static void check_sections(Comparison *comparison, const Grammar *grammar) {
    const char *wanted = comparison->reference->package;
    const char *package = package_of(grammar, &comparison->arena);
    if (*wanted && !g_str_equal(package, wanted)) {
        add_finding(comparison, NULL,
                    *package ? (Blame){CAUSE_PACKAGE, grammar->package.items->span,
                                       .words = {package, wanted}}
                             : (Blame){CAUSE_NO_PACKAGE, span_at(0), .words = {wanted}});
    }
    if (stage_of(grammar) < comparison->stage) {
        const char *section =
            stage_of(grammar) == COURSE_SCANNER ? "Productions" : "Abstract Syntax Tree";
        add_finding(comparison, NULL, (Blame){CAUSE_NO_SECTION, span_at(0), .words = {section}});
    }
}

// ---- Running the cases

static bool is_of_stage(const Case *test, CourseStage stage) {
    return stage != COURSE_SCANNER || test->program.purpose == PURPOSE_WORD ||
           test->program.purpose == PURPOSE_TIGHT;
}

static void run_case(Comparison *comparison, const Case *test) {
    Reader *reader = comparison->reader;
    if (!is_of_stage(test, comparison->stage) ||
        (test->rival && read_text(reader, test->rival).is_accepted)) {
        return;
    }
    Result result = {test, .is_accepted = test->is_right}; // a scanner is not judged by verdicts
    if (reader->automaton) {
        Reading reading = read_text(reader, test->program.text);
        // No grammar can refuse a text for ending in an inner lexer state.
        result.is_accepted =
            reading.is_accepted && (test->is_right || !reader->is_inner[reading.lexer_state]);
        result.stop = reading.stop;
        const LrFrame *frames = reader->driver.frames;
        result.state = frames[reading.stack].state;
        for (LrStack stack = reading.stack; stack > LR_INITIAL; stack = frames[stack].below) {
            result.stack_hash = mix(result.stack_hash, frames[stack].state);
        }
    }
    for (const char *at = test->program.text; *at; at++) {
        result.size += *at != ' ' ? 2 : 0;
    }
    result.size += test->program.purpose == PURPOSE_TIGHT;
    APPEND(&comparison->arena, comparison->results, result);
}

static gint compare_lengths(gconstpointer a, gconstpointer b, gpointer data G_GNUC_UNUSED) {
    return (int)((const Result *)a)->size - (int)((const Result *)b)->size;
}

static void run_cases(Comparison *comparison) {
    Reader *reader = comparison->reader;

    const Cases more = cases_from_grammar(comparison->reference, reader, &comparison->arena);
    FOR_EACH (const Case, test, comparison->reference->cases) {
        run_case(comparison, test);
    }
    FOR_EACH (const Case, test, more) {
        run_case(comparison, test);
    }
    g_qsort_with_data(comparison->results.items, (gint)comparison->results.count, sizeof(Result),
                      compare_lengths, NULL);
}

static void find_faults(Comparison *comparison) {
    const bool parses = comparison->reader->automaton != NULL;
    bool has_wrong_verdicts = false;
    FOR_EACH (const Result, result, comparison->results) {
        has_wrong_verdicts |= is_unexplained(result);
    }
    if (!parses || has_wrong_verdicts) {
        find_scanner_faults(comparison);
    }
    if (has_wrong_verdicts) {
        collect_features(comparison);
        find_refusals(comparison);
        find_acceptances(comparison);
    }
    if (parses) {
        find_tree_faults(comparison);
    }
}

// ---- The share that works

typedef enum {
    PART_NOT_COUNTED,
    PART_WORKS,
    PART_FAILS,
} PartState;

static void note_untried(const Comparison *comparison, const Result *result) {
    Grade *grade = comparison->grade;
    GPtrArray *untried = finding_at(grade, result->finding - 1)->untried;
    const char *example = comparison->reference->parts.items[result->test->program.part].example;
    grade->untried++;
    if (example && *example &&
        !g_ptr_array_find_with_equal_func(untried, example, g_str_equal, NULL)) {
        g_ptr_array_add(untried, arena_printf(&grade->arena, "%s", example));
    }
}

// A part works if it passes its own few cases. Those do not depend on the graded grammar, so one
// more fault can only make more of them fail. A fault that none of them shows costs one part. A
// part was not tried if they all fail for a fault in another part.
static void count_parts(Comparison *comparison) {
    Grade *grade = comparison->grade;
    PartState *states =
        ARENA_ARRAY(&comparison->arena, PartState, comparison->reference->parts.count);
    bool *is_tried = ARENA_ARRAY(&comparison->arena, bool, comparison->reference->parts.count);
    bool *is_counted = ARENA_ARRAY(&comparison->arena, bool, (grade->findings->len + 1));
    FOR_EACH (const Case, test, comparison->reference->cases) {
        if (test->program.part && test->is_right && is_scored(&test->program) &&
            is_of_stage(test, comparison->stage)) {
            grade->parts += states[test->program.part] == PART_NOT_COUNTED;
            states[test->program.part] = PART_WORKS;
        }
    }
    unsigned lost = 0;
    FOR_EACH (const Result, result, comparison->results) {
        const Program *program = &result->test->program;
        grade->passed += !result->finding;
        is_tried[program->part] |= !result->finding && is_scored(program) && result->test->is_right;
        if (result->finding && is_scored(program) && states[program->part]) {
            lost += states[program->part] == PART_WORKS;
            states[program->part] = PART_FAILS;
            is_tried[program->part] |=
                finding_at(grade, result->finding - 1)->subject == program->part ||
                (result->is_accepted && comparison->stage > COURSE_SCANNER);
            is_counted[result->finding] = true;
        }
    }
    FOR_EACH (const Result, result, comparison->results) {
        const Program *program = &result->test->program;
        if (result->finding && is_scored(program) && states[program->part] == PART_FAILS &&
            !is_tried[program->part]) {
            is_tried[program->part] = true;
            note_untried(comparison, result);
        }
    }
    for (guint i = 0; i < grade->findings->len; i++) {
        lost += finding_at(grade, i)->is_fault && !is_counted[i + 1];
    }
    grade->total = comparison->results.count;
    grade->untried = grade->total > 0 ? grade->untried : grade->parts;
    grade->working = grade->total > 0 ? grade->parts - MIN(lost, grade->parts) : 0;
}

static gint compare_findings(gconstpointer a, gconstpointer b) {
    const Finding *one = a;
    const Finding *other = b;
    return one->is_fault != other->is_fault
               ? other->is_fault - one->is_fault
               : (one->span.start > other->span.start) - (one->span.start < other->span.start);
}

Grade *grade_grammar(const Reference *reference, Source *source, CourseStage stage, Locale locale) {
    Grade *grade = g_new0(Grade, 1);
    grade->file = arena_printf(&grade->arena, "%s", source->path);
    grade->findings = g_array_new(FALSE, FALSE, sizeof(Finding));
    g_autoptr(Diagnostics) diagnostics = diagnostics_new(locale);
    g_autoptr(Sable) sable = sable_build(source, diagnostics);
    const CourseStage own_stage = stage_of(sable->grammar);
    Comparison comparison = {reference, .locale = locale, .source = source, .grade = grade};
    comparison.stage = stage ? stage : own_stage;
    comparison.stage = reference->stage == COURSE_SCANNER ? COURSE_SCANNER : comparison.stage;

    if (diagnostics->error_count > 0) {
        add_build_fault(&comparison, diagnostics);
    }
    if (diagnostics->error_count == 0 || (stage == COURSE_SCANNER && sable->scanner)) {
        grade->stage = comparison.stage;
        check_sections(&comparison, sable->grammar);
    }
    const bool parses = grade->stage > COURSE_SCANNER && own_stage > COURSE_SCANNER;
    if (parses && !has_written_start(sable)) {
        add_build_fault(&comparison, diagnostics);
    } else if (parses || grade->stage == COURSE_SCANNER) {
        g_autoptr(Reader) reader = reader_new(sable, parses);
        comparison.reader = reader;
        run_cases(&comparison);
        find_faults(&comparison);
    }
    count_parts(&comparison);
    g_array_sort(grade->findings, compare_findings);
    arena_clear(&comparison.arena);
    return grade;
}
