// One source file through the stages that were asked for, and those that they need.
#include "sarapatel.h"

#include "codegen/translation/emit.h"
#include "grammar/language_syntax.h"
#include "languages/registry.h"
#include "semantic/check.h"
#include "support/source_bytes.h"
#include "views/running/running.h"
#include "views/views.h"

// The stages that need each piece of work.
enum {
    NEEDS_C = STAGE_EMIT_C | STAGE_BUILD | STAGE_RUN,
    NEEDS_MACHINE = STAGE_INTERPRET | STAGE_DESK_CHECK,
    NEEDS_CHECKER =
        NEEDS_C | NEEDS_MACHINE | STAGE_BYTECODE | STAGE_SYMTAB | STAGE_CHECK | STAGE_EXPLORE,
    NEEDS_STEPS = STAGE_TRACE | STAGE_PARSE_TREE | STAGE_COVERAGE,
    NEEDS_PARSER = NEEDS_CHECKER | NEEDS_STEPS | STAGE_AST,
    FILE_DUMPS =
        STAGE_TOKENS | STAGE_TRACE | STAGE_PARSE_TREE | STAGE_AST | STAGE_SYMTAB | STAGE_BYTECODE,
};

struct Compiler {
    Request request;
    Output output;
    Sink *messages;
    Products products;
    bool needs_gap;        // a dump was the last thing written
    GHashTable *rule_uses; // for coverage: from a Language to its uint32_t[rule_count]

    // Of the latest file, and kept for its run.
    Source *source;
    Syntax *syntax;
    Unit *unit;
    Writer writer; // of its JSON document, while `output` has one
    Json json;
    Bytecode *bytecode;
    Machine *machine;
    DeskCheck *desk_check;
};

static void close_document(Compiler *compiler) {
    if (compiler->output.json) {
        json_end(g_steal_pointer(&compiler->output.json));
        writer_close(&compiler->writer);
    }
}

static void forget_file(Compiler *compiler) {
    close_document(compiler);
    g_clear_pointer(&compiler->desk_check, desk_check_free);
    g_clear_pointer(&compiler->machine, machine_free);
    g_clear_pointer(&compiler->bytecode, bytecode_free);
    g_clear_pointer(&compiler->unit, unit_free);
    g_clear_pointer(&compiler->syntax, g_free);
    g_clear_pointer(&compiler->source, source_free);
}

Compiler *compiler_new(const Request *request, Sink *output, Sink *messages) {
    Compiler *compiler = g_new(Compiler, 1);
    *compiler = (Compiler){
        .request = *request,
        .output = {.sink = output, .format = request->format, .locale = request->locale},
        .messages = messages,
        .products = {.c_code = g_string_new(NULL)},
        .rule_uses = g_hash_table_new_full(NULL, NULL, NULL, g_free),
    };
    return compiler;
}

void compiler_free(Compiler *compiler) {
    forget_file(compiler);
    g_hash_table_unref(compiler->rule_uses);
    g_string_free(compiler->products.c_code, TRUE);
    g_free(compiler);
}

const Products *compiler_products(const Compiler *compiler) {
    return &compiler->products;
}

static bool asks_for(const Request *request, StageSet stages) {
    return (request->stages & stages) != 0;
}

static const Language *language_of_file(const Request *request, const char *name) {
    return request->language ? request->language : language_for_path(name);
}

// In text, a blank line sets each dump off from the last.
static Output next_dump(Compiler *compiler) {
    if (compiler->needs_gap && compiler->output.format == FORMAT_TEXT) {
        sink_text(compiler->output.sink, "\n");
    }
    compiler->products.has_shown = true;
    compiler->needs_gap = true;
    return compiler->output;
}

static void show_heading(Compiler *compiler, const Source *source) {
    const Request *request = &compiler->request;
    if (request->names_files && request->format == FORMAT_TEXT && asks_for(request, FILE_DUMPS)) {
        g_auto(Writer) writer = writer_open(next_dump(compiler).sink);
        write_text(&writer, "==> ");
        write_visible(&writer, source->path, strlen(source->path));
        write_text(&writer, " <==\n");
        compiler->needs_gap = false;
    }
}

static Unit *new_unit(const Request *request, Source *source) {
    Unit *unit = unit_new(language_of_file(request, source->path), source, request->locale);
    unit->diagnostics->warnings_are_errors = request->warnings_are_errors;
    unit->arena.page_hint = request->page_hint;
    return unit;
}

static bool has_errors(const Unit *unit) {
    return unit->diagnostics->error_count > 0;
}

static void scan(Compiler *compiler, Unit *unit) {
    const Request *request = &compiler->request;
    // The parser scans for itself, and lexical errors are to be reported only once.
    g_autoptr(Diagnostics) unread = diagnostics_new(request->locale);
    g_autoptr(GArray) tokens =
        compiler->syntax->scan(compiler->syntax, unit->source,
                               asks_for(request, NEEDS_PARSER) ? unread : unit->diagnostics);
    show_tokens(next_dump(compiler), compiler->syntax, unit->source, tokens);
}

static void count_rule_uses(Compiler *compiler, const Language *language, const GArray *steps) {
    uint32_t *uses = g_hash_table_lookup(compiler->rule_uses, language);
    if (!uses) {
        uses = g_new0(uint32_t, language_automaton(language)->rule_count);
        g_hash_table_insert(compiler->rule_uses, (Language *)language, uses);
    }
    count_uses(language_automaton(language), steps, uses);
}

static void parse(Compiler *compiler, Unit *unit) {
    const Request *request = &compiler->request;
    g_autoptr(GArray) steps =
        asks_for(request, NEEDS_STEPS) ? g_array_new(FALSE, FALSE, sizeof(ParseStep)) : NULL;
    parse_unit(unit, request->comments, steps);
    if (unit->too_tall) {
        return; // the refusal is not to wait behind a dump of gigabytes
    }
    if (asks_for(request, STAGE_TRACE)) {
        show_trace(next_dump(compiler), compiler->syntax, unit->source, steps);
    }
    if (asks_for(request, STAGE_PARSE_TREE) &&
        (unit->program || asks_for(request, STAGE_EXPLORE))) {
        const char *key = asks_for(request, STAGE_AST) ? "parse_tree" : "tree";
        show_parse_tree(next_dump(compiler), compiler->syntax, unit->source, steps, key);
    }
    // An abstract tree recovered from errors is partly a guess: it is checked, but never shown.
    if (has_errors(unit)) {
        return;
    }
    if (steps && asks_for(request, STAGE_COVERAGE)) {
        count_rule_uses(compiler, unit->language, steps);
    }
    if (asks_for(request, STAGE_AST) && !request->shows_types) {
        show_ast(next_dump(compiler), unit, false);
    }
}

static void check(Compiler *compiler, Unit *unit) {
    const Request *request = &compiler->request;
    const bool has_parsed = !has_errors(unit);
    g_autoptr(SymbolHistory) history =
        has_parsed && asks_for(request, STAGE_SYMTAB) ? symbol_history_new() : NULL;
    check_unit(unit, history);
    if (has_parsed && request->shows_types) {
        show_ast(next_dump(compiler), unit, true);
    }
    if (history) {
        show_symbols(next_dump(compiler), unit, history, request->shows_snapshots);
    }
}

static void show_c(Output output, const GString *code) {
    if (output.format == FORMAT_JSON) {
        json_bytes(output.json, "c", code->str, code->len);
    } else {
        output.sink->write(output.sink, code->str, code->len);
    }
}

static void emit(Compiler *compiler, Unit *unit) {
    const Request *request = &compiler->request;
    const EmitOptions emit_options = {
        .omits_checks = request->omits_checks,
        .has_line_marks = request->has_line_marks,
    };
    emit_c(unit, emit_options, g_string_truncate(compiler->products.c_code, 0));
    if (asks_for(request, STAGE_EMIT_C)) {
        show_c(next_dump(compiler), compiler->products.c_code);
    }
}

static void run_needed_stages(Compiler *compiler, Unit *unit) {
    const Request *request = &compiler->request;
    if (asks_for(request, STAGE_TOKENS)) {
        scan(compiler, unit);
    }
    if (asks_for(request, NEEDS_PARSER)) {
        parse(compiler, unit);
    }
    const bool may_be_foreign = asks_for(request, NEEDS_PARSER) && has_errors(unit) &&
                                !request->language && !language_of_extension(unit->source->path);
    if (unit->program && (asks_for(request, NEEDS_CHECKER) || request->shows_types)) {
        check(compiler, unit);
    }
    if (may_be_foreign) {
        note_assumed_language(unit);
    }
    if (asks_for(request, NEEDS_C) && !has_errors(unit)) {
        emit(compiler, unit);
    }
    if (asks_for(request, STAGE_BYTECODE) && !has_errors(unit)) {
        g_autoptr(Bytecode) bytecode = bytecode_new(unit, false);
        show_bytecode(next_dump(compiler), bytecode);
    }
}

// However many stages are shown, a file gets one document, and its diagnostics are in it.
static void run_stages_into_json(Compiler *compiler, Unit *unit) {
    compiler->writer = writer_open(compiler->output.sink);
    compiler->json = json_begin(&compiler->writer, "file", unit->source->path);
    compiler->output.json = &compiler->json;
    run_needed_stages(compiler, unit);
    show_diagnostics(next_dump(compiler), unit, false);
    if (has_errors(unit) || !asks_for(&compiler->request, STAGE_DESK_CHECK)) {
        close_document(compiler);
    }
}

// The page holds the JSON of every dump, which a compiler of its own writes.
static bool explore(Compiler *compiler, Source *source, GError **error) {
    Request request = compiler->request;
    request.stages = STAGE_EXPLORE | FILE_DUMPS | STAGE_EMIT_C;
    request.format = FORMAT_JSON;
    request.shows_types = request.shows_states = request.has_line_marks = true;
    g_autoptr(Unit) unit = new_unit(&request, source);
    if (!fits_explorer(compiler->syntax, source, request.locale, error)) {
        return false;
    }
    g_auto(TextSink) dumps = text_sink_open();
    g_autoptr(Compiler) dumper = compiler_new(&request, &dumps.sink, compiler->messages);
    describe_grammar(dumper, source->path);
    dumper->syntax = language_syntax_new(unit->language, request.comments);
    run_stages_into_json(dumper, unit);
    show_explorer(compiler->output, compiler->syntax, source, dumps.text->str);
    compiler->products.has_shown = true;
    return true;
}

static void print_diagnostics(Compiler *compiler, Unit *unit) {
    const Request *request = &compiler->request;
    show_diagnostics((Output){.sink = compiler->messages, .locale = request->locale}, unit,
                     request->is_colored);
    const GArray *items = unit->diagnostics->items;
    for (guint i = 0; i < items->len && !compiler->products.first_error_code; i++) {
        const Diagnostic *diagnostic = &g_array_index(items, Diagnostic, i);
        if (diagnostic->severity == SEVERITY_ERROR) {
            compiler->products.first_error_code = diagnostic_code_id(diagnostic->code);
        }
    }
}

static Status refuse(const Compiler *compiler, const GError *error) {
    const Request *request = &compiler->request;
    show_failure(compiler->messages, request->locale, error->message, request->is_colored);
    return STATUS_FAILURE;
}

Status compile_file(Compiler *compiler, const char *name, GString *bytes) {
    const Request *request = &compiler->request;
    g_autoptr(GError) error = NULL;
    forget_file(compiler);
    Source *source = compiler->source = source_from_bytes(name, bytes, request->locale, &error);
    if (!source) {
        return refuse(compiler, error);
    }
    Unit *unit = compiler->unit = new_unit(request, source);
    compiler->syntax = language_syntax_new(unit->language, request->comments);
    const bool is_json = request->format == FORMAT_JSON;
    if (is_json && asks_for(request, FILE_DUMPS | STAGE_CHECK | STAGE_EMIT_C | STAGE_DESK_CHECK)) {
        run_stages_into_json(compiler, unit);
    } else {
        show_heading(compiler, source);
        run_needed_stages(compiler, unit);
    }
    if (asks_for(request, STAGE_EXPLORE) && !explore(compiler, source, &error)) {
        return refuse(compiler, error);
    }
    if (!is_json || !asks_for(request, STAGE_CHECK)) {
        print_diagnostics(compiler, unit);
    }
    return has_errors(unit) ? STATUS_SOURCE_ERRORS : STATUS_SUCCESS;
}

Machine *start_program(Compiler *compiler, Host *host) {
    const bool is_desk_check = asks_for(&compiler->request, STAGE_DESK_CHECK);
    const bool has_limit = compiler->request.max_steps > 0;
    compiler->bytecode = bytecode_new(compiler->unit, is_desk_check || has_limit);
    compiler->machine = machine_new(compiler->bytecode, host);
    if (is_desk_check) {
        compiler->desk_check = desk_check_new(compiler->machine, compiler->unit,
                                              has_limit ? SIZE_MAX : USUAL_DESK_CHECK_ROWS);
    }
    return compiler->machine;
}

void finish_program(Compiler *compiler, bool is_interrupted) {
    const bool has_stopped = machine_fault(compiler->machine).message || is_interrupted;
    if (compiler->desk_check) {
        show_desk_check(next_dump(compiler), compiler->desk_check);
    }
    if (has_stopped && compiler->output.json) {
        show_stop(compiler->output, compiler->unit, compiler->machine);
    }
    close_document(compiler);
    if (has_stopped) {
        show_stop((Output){.sink = compiler->messages, .locale = compiler->request.locale},
                  compiler->unit, compiler->machine);
    }
}

void describe_grammar(Compiler *compiler, const char *name) {
    const Request *request = &compiler->request;
    g_autofree Syntax *syntax =
        language_syntax_new(language_of_file(request, name), request->comments);
    show_grammar(next_dump(compiler), syntax,
                 request->shows_states || request->format == FORMAT_DOT);
}

Status report_coverage(Compiler *compiler) {
    Status status = STATUS_SUCCESS;
    for (const Language *const *language = languages; *language; language++) {
        const uint32_t *uses = g_hash_table_lookup(compiler->rule_uses, *language);
        g_autofree Syntax *syntax = language_syntax_new(*language, compiler->request.comments);
        if (uses && !show_coverage(next_dump(compiler), syntax, uses)) {
            status = STATUS_SOURCE_ERRORS;
        }
    }
    return status;
}
