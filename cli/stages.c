#include "cli/stages.h"

#include "codegen/emit.h"
#include "semantic/check.h"
#include "support/source_file.h"
#include "views/writer.h"

// The stages that need each piece of work.
enum {
    NEEDS_C = STAGE_EMIT_C | STAGE_BUILD | STAGE_RUN,
    NEEDS_CHECKER = NEEDS_C | STAGE_SYMTAB | STAGE_CHECK | STAGE_EXPLORE,
    NEEDS_STEPS = STAGE_TRACE | STAGE_PARSE_TREE | STAGE_COVERAGE,
    NEEDS_PARSER = NEEDS_CHECKER | NEEDS_STEPS | STAGE_AST,
    FILE_DUMPS = STAGE_TOKENS | STAGE_TRACE | STAGE_PARSE_TREE | STAGE_AST | STAGE_SYMTAB,
};

Output next_dump(Pipeline *pipeline) {
    if (pipeline->needs_gap && pipeline->output.format == FORMAT_TEXT) {
        fputc('\n', pipeline->output.stream);
    }
    pipeline->has_shown = true;
    pipeline->needs_gap = true;
    return pipeline->output;
}

static void show_heading(Pipeline *pipeline, const Source *source) {
    const Options *options = pipeline->options;
    if (file_count(options) > 1 && options->format == FORMAT_TEXT &&
        wants_any(options, FILE_DUMPS)) {
        g_auto(Writer) writer = writer_open(next_dump(pipeline).stream);
        write_text(&writer, "==> ");
        write_visible(&writer, source->path, strlen(source->path));
        write_text(&writer, " <==\n");
        pipeline->needs_gap = false;
    }
}

static Unit *new_unit(const Options *options, Source *source) {
    Unit *unit = unit_new(language_of_file(options, source->path), source, options->locale);
    unit->diagnostics->warnings_are_errors = has_flag(options, OPTION_WERROR);
    return unit;
}

static bool has_errors(const Unit *unit) {
    return unit->diagnostics->error_count > 0;
}

static void scan(Pipeline *pipeline, Unit *unit) {
    const Options *options = pipeline->options;
    // The parser scans for itself, and lexical errors are to be reported only once.
    g_autoptr(Unit) spare =
        wants_any(options, NEEDS_PARSER) ? new_unit(options, unit->source) : NULL;
    Unit *scanned = spare ? spare : unit;
    g_autoptr(GArray) tokens = scan_unit(scanned, options->comments);
    show_tokens(next_dump(pipeline), scanned, tokens);
}

static void count_rule_uses(Pipeline *pipeline, const Language *language, const GArray *steps) {
    uint32_t *uses = g_hash_table_lookup(pipeline->rule_uses, language);
    if (!uses) {
        uses = g_new0(uint32_t, language_automaton(language)->rule_count);
        g_hash_table_insert(pipeline->rule_uses, (Language *)language, uses);
    }
    for (guint i = 0; i < steps->len; i++) {
        const ParseStep *step = &g_array_index(steps, ParseStep, i);
        if (step->kind == STEP_REDUCE) {
            uses[step->rule]++;
        }
    }
}

static void parse(Pipeline *pipeline, Unit *unit) {
    const Options *options = pipeline->options;
    g_autoptr(GArray) steps =
        wants_any(options, NEEDS_STEPS) ? g_array_new(FALSE, FALSE, sizeof(ParseStep)) : NULL;
    parse_unit(unit, options->comments, steps);
    if (unit->too_tall) {
        return; // the refusal is not to wait behind a dump of gigabytes
    }
    if (wants_any(options, STAGE_TRACE)) {
        show_trace(next_dump(pipeline), unit, steps);
    }
    if (wants_any(options, STAGE_PARSE_TREE) && unit->program) {
        const char *key = wants_any(options, STAGE_AST) ? "parse_tree" : "tree";
        show_parse_tree(next_dump(pipeline), unit, steps, key);
    }
    // An abstract tree recovered from errors is partly a guess: it is checked, but never shown.
    if (has_errors(unit)) {
        return;
    }
    if (steps && wants_any(options, STAGE_COVERAGE)) {
        count_rule_uses(pipeline, unit->language, steps);
    }
    if (wants_any(options, STAGE_AST) && !has_flag(options, OPTION_TYPED)) {
        show_ast(next_dump(pipeline), unit, false);
    }
}

static void check(Pipeline *pipeline, Unit *unit) {
    const Options *options = pipeline->options;
    const bool has_parsed = !has_errors(unit);
    g_autoptr(SymbolHistory) history =
        has_parsed && wants_any(options, STAGE_SYMTAB) ? symbol_history_new() : NULL;
    check_unit(unit, history);
    if (has_parsed && has_flag(options, OPTION_TYPED)) {
        show_ast(next_dump(pipeline), unit, true);
    }
    if (history) {
        show_symbols(next_dump(pipeline), unit, history, has_flag(options, OPTION_SNAPSHOTS));
    }
}

static void show_c(Output output, const GString *code) {
    if (output.format == FORMAT_JSON) {
        json_bytes(output.json, "c", code->str, code->len);
    } else {
        fwrite(code->str, 1, code->len, output.stream);
    }
}

static void emit(Pipeline *pipeline, Unit *unit) {
    const Options *options = pipeline->options;
    const EmitOptions emit_options = {
        .omits_checks = has_flag(options, OPTION_NO_CHECKS),
        .has_line_marks = wants_any(options, STAGE_BUILD),
    };
    emit_c(unit, emit_options, pipeline->c_code);
    if (wants_any(options, STAGE_EMIT_C)) {
        show_c(next_dump(pipeline), pipeline->c_code);
    }
}

static void run_needed_stages(Pipeline *pipeline, Unit *unit) {
    const Options *options = pipeline->options;
    if (wants_any(options, STAGE_TOKENS)) {
        scan(pipeline, unit);
    }
    if (wants_any(options, NEEDS_PARSER)) {
        parse(pipeline, unit);
    }
    if (unit->program && (wants_any(options, NEEDS_CHECKER) || has_flag(options, OPTION_TYPED))) {
        check(pipeline, unit);
    }
    if (wants_any(options, NEEDS_C) && !has_errors(unit)) {
        emit(pipeline, unit);
    }
}

// However many stages are shown, a file gets one document, and its diagnostics are in it.
static void run_stages_into_json(Pipeline *pipeline, Unit *unit) {
    g_auto(Writer) writer = writer_open(pipeline->output.stream);
    Json json = json_begin(&writer, "file", unit->source->path);
    pipeline->output.json = &json;
    run_needed_stages(pipeline, unit);
    show_diagnostics(next_dump(pipeline), unit, false);
    pipeline->output.json = NULL;
    json_end(&json);
}

// The page takes a unit of its own through every stage.
static bool explore(Pipeline *pipeline, Source *source, GError **error) {
    g_autoptr(Unit) unit = new_unit(pipeline->options, source);
    const bool has_page = show_explorer(pipeline->output, unit, pipeline->options->comments, error);
    pipeline->has_shown |= has_page;
    return has_page;
}

static void print_diagnostics(Pipeline *pipeline, Unit *unit) {
    const Options *options = pipeline->options;
    fflush(pipeline->output.stream); // on a terminal, they come after the dumps
    show_diagnostics((Output){.stream = stderr, .locale = options->locale}, unit,
                     options->is_colored);
    const GArray *items = unit->diagnostics->items;
    for (guint i = 0; i < items->len && !pipeline->first_error_code; i++) {
        const Diagnostic *diagnostic = &g_array_index(items, Diagnostic, i);
        if (diagnostic->severity == SEVERITY_ERROR) {
            pipeline->first_error_code = diagnostic_code_id(diagnostic->code);
        }
    }
}

Status run_stages(Pipeline *pipeline, const char *path) {
    const Options *options = pipeline->options;
    g_autoptr(GError) error = NULL;
    g_autoptr(Source) source = source_load(path, options->locale, &error);
    if (!source) {
        return give_up(options, error);
    }
    g_autoptr(Unit) unit = new_unit(options, source);
    const bool is_json = options->format == FORMAT_JSON;
    if (is_json && wants_any(options, FILE_DUMPS | STAGE_CHECK | STAGE_EMIT_C)) {
        run_stages_into_json(pipeline, unit);
    } else {
        show_heading(pipeline, source);
        run_needed_stages(pipeline, unit);
    }
    if (wants_any(options, STAGE_EXPLORE) && !explore(pipeline, source, &error)) {
        return give_up(options, error);
    }
    if (!is_json || !wants_any(options, STAGE_CHECK)) {
        print_diagnostics(pipeline, unit);
    }
    return has_errors(unit) ? STATUS_SOURCE_ERRORS : STATUS_SUCCESS;
}
