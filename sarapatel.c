// One source file through the stages that were asked for, and those that they need.
#include "sarapatel.h"

#include "codegen/translation/emit.h"
#include "grammar/language_syntax.h"
#include "languages/registry.h"
#include "semantic/check.h"
#include "support/failure.h"
#include "support/source_bytes.h"
#include "views/running/running.h"
#include "views/sable/sable_views.h"
#include "views/views.h"

// The stages that need each piece of work.
enum {
    NEEDS_C = STAGE_EMIT_C | STAGE_KEEP_C,
    NEEDS_MACHINE = STAGE_INTERPRET | STAGE_DESK_CHECK,
    NEEDS_CHECKER =
        NEEDS_C | NEEDS_MACHINE | STAGE_BYTECODE | STAGE_SYMTAB | STAGE_CHECK | STAGE_EXPLORE,
    NEEDS_STEPS = STAGE_TRACE | STAGE_PARSE_TREE | STAGE_COVERAGE,
    NEEDS_PARSER = NEEDS_CHECKER | NEEDS_STEPS | STAGE_AST,
    FILE_DUMPS =
        STAGE_TOKENS | STAGE_TRACE | STAGE_PARSE_TREE | STAGE_AST | STAGE_SYMTAB | STAGE_BYTECODE,
};

// One file on its way through the stages.
typedef struct {
    Source *source;
    Diagnostics *diagnostics; // the unit's, if there is one
    const Syntax *syntax;     // NULL if the file is itself a grammar
    const Sable *sable;       // for a program that goes through a grammar
    Unit *unit;               // for a program in one of our languages
} SourceFile;

struct Compiler {
    Request request;
    Output output;
    Sink *messages;
    Products products;
    bool needs_gap;      // a dump was the last thing written
    GPtrArray *syntaxes; // one for each of `languages`
    GHashTable *uses;    // for coverage: from a Syntax to its uint32_t[alternative_count]
    Source *grammar;     // these two are from use_grammar
    Sable *sable;

    // Of the latest file, and kept for its run.
    Source *source;
    SourceFile file;
    Writer writer; // of its JSON document, while `output` has one
    Json json;
    Machine *machine;
};

static void close_document(Compiler *compiler) {
    if (compiler->output.json) {
        json_end(g_steal_pointer(&compiler->output.json));
        writer_close(&compiler->writer);
    }
}

static void forget_file(Compiler *compiler) {
    close_document(compiler);
    g_clear_pointer(&compiler->products.desk_check, desk_check_free);
    g_clear_pointer(&compiler->machine, machine_free);
    g_clear_pointer(&compiler->products.bytecode, bytecode_free);
    if (compiler->file.unit) {
        unit_free(compiler->file.unit);
    } else if (compiler->file.diagnostics) {
        diagnostics_free(compiler->file.diagnostics);
    }
    compiler->file = (SourceFile){0};
    g_clear_pointer(&compiler->source, source_free);
}

Compiler *compiler_new(const Request *request, Sink *output, Sink *messages) {
    Compiler *compiler = g_new(Compiler, 1);
    *compiler = (Compiler){
        .request = *request,
        .output = {.sink = output, .format = request->format, .locale = request->locale},
        .messages = messages,
        .products = {.c_code = g_string_new(NULL)},
        .syntaxes = g_ptr_array_new_with_free_func(g_free),
        .uses = g_hash_table_new_full(NULL, NULL, NULL, g_free),
    };
    for (const Language *const *language = languages; *language; language++) {
        g_ptr_array_add(compiler->syntaxes, language_syntax_new(*language, request->comments));
    }
    return compiler;
}

void compiler_free(Compiler *compiler) {
    forget_file(compiler);
    g_clear_pointer(&compiler->sable, sable_free);
    g_clear_pointer(&compiler->grammar, source_free);
    g_hash_table_unref(compiler->uses);
    g_ptr_array_unref(compiler->syntaxes);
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

static const Syntax *syntax_of_file(const Compiler *compiler, const char *name) {
    guint index = 0;
    while (languages[index] != language_of_file(&compiler->request, name)) {
        index++;
    }
    return compiler->sable ? &compiler->sable->syntax : compiler->syntaxes->pdata[index];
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

static SourceFile *open_file(Compiler *compiler, Source *source, const Syntax *syntax,
                             const Sable *sable) {
    const Request *request = &compiler->request;
    SourceFile *file = &compiler->file;
    *file = (SourceFile){source, .syntax = syntax, .sable = sable};
    if (syntax && !sable) {
        file->unit = unit_new(language_of_file(request, source->path), source, request->locale);
        file->unit->arena.page_hint = request->page_hint;
    }
    file->diagnostics = file->unit ? file->unit->diagnostics : diagnostics_new(request->locale);
    file->diagnostics->warnings_are_errors = request->warnings_are_errors;
    return file;
}

static bool has_errors(const SourceFile *file) {
    return file->diagnostics->error_count > 0;
}

static void scan(Compiler *compiler, const SourceFile *file) {
    const Request *request = &compiler->request;
    // The parser scans for itself, and lexical errors are to be reported only once.
    g_autoptr(Diagnostics) unread = diagnostics_new(request->locale);
    g_autoptr(GArray) tokens = file->syntax->scan(
        file->syntax, file->source, asks_for(request, NEEDS_PARSER) ? unread : file->diagnostics);
    show_tokens(next_dump(compiler), file->syntax, file->source, tokens);
    if (asks_for(request, STAGE_SCANNER_TRACE)) {
        show_scanner_trace(compiler->output.json, file->sable, file->source);
    }
}

static void add_to_coverage(Compiler *compiler, const Syntax *syntax, const GArray *steps) {
    uint32_t *uses = g_hash_table_lookup(compiler->uses, syntax);
    if (!uses) {
        uses = g_new0(uint32_t, syntax->automaton->alternative_count);
        g_hash_table_insert(compiler->uses, (Syntax *)syntax, uses);
    }
    count_uses(syntax->automaton, steps, uses);
}

static void show_parse(Compiler *compiler, const SourceFile *file, const GArray *steps,
                       bool has_tree) {
    const Request *request = &compiler->request;
    if (file->unit && file->unit->too_tall) {
        return; // the refusal is not to wait behind a dump of gigabytes
    }
    if (asks_for(request, STAGE_TRACE)) {
        show_trace(next_dump(compiler), file->syntax, file->source, steps);
    }
    if (asks_for(request, STAGE_PARSE_TREE) && (has_tree || asks_for(request, STAGE_EXPLORE))) {
        const char *key = asks_for(request, STAGE_AST) ? "parse_tree" : "tree";
        show_parse_tree(next_dump(compiler), file->syntax, file->source, steps, key);
    }
    // An abstract tree recovered from errors is partly a guess: it is checked, but never shown.
    if (has_errors(file)) {
        return;
    }
    if (asks_for(request, STAGE_COVERAGE)) {
        add_to_coverage(compiler, file->syntax, steps);
    }
    if (asks_for(request, STAGE_AST) && file->sable) {
        show_sable_tree(next_dump(compiler), file->sable, file->source, steps);
    } else if (asks_for(request, STAGE_AST) && !request->shows_types) {
        show_ast(next_dump(compiler), file->unit, false);
    }
}

typedef struct {
    Analysis analysis;
    Compiler *compiler;
    const SourceFile *file;
} FileAnalysis;

static bool after_parse(Analysis *analysis) {
    const FileAnalysis *own = (FileAnalysis *)analysis;
    show_parse(own->compiler, own->file, analysis->steps, own->file->unit->program != NULL);
    return asks_for(&own->compiler->request, NEEDS_CHECKER) || own->compiler->request.shows_types;
}

static void analyse(Compiler *compiler, const SourceFile *file) {
    const Request *request = &compiler->request;
    const bool needs_steps = asks_for(request, file->sable ? NEEDS_STEPS | STAGE_AST : NEEDS_STEPS);
    g_autoptr(GArray) steps = needs_steps ? g_array_new(FALSE, FALSE, sizeof(ParseStep)) : NULL;
    if (!file->unit) { // a grammar says nothing of what a program means
        show_parse(compiler, file, steps,
                   file->syntax->parse(file->syntax, file->source, file->diagnostics, steps));
        return;
    }
    g_autoptr(SymbolHistory) history =
        asks_for(request, STAGE_SYMTAB) ? symbol_history_new() : NULL;
    FileAnalysis own = {{steps, history, after_parse}, compiler, file};
    const bool has_parsed = analyse_unit(file->unit, request->comments, &own.analysis);
    if (has_parsed && request->shows_types) {
        show_ast(next_dump(compiler), file->unit, true);
    }
    if (has_parsed && history) {
        show_symbols(next_dump(compiler), file->unit, history, request->shows_snapshots);
    }
    if (!has_parsed && !request->language && !language_of_extension(file->source->path)) {
        note_assumed_language(file->unit);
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

static void run_needed_stages(Compiler *compiler, const SourceFile *file) {
    const Request *request = &compiler->request;
    if (!file->syntax) {
        return; // building a grammar has checked it
    }
    if (asks_for(request, STAGE_TOKENS)) {
        scan(compiler, file);
    }
    if (asks_for(request, NEEDS_PARSER)) {
        analyse(compiler, file);
    }
    Unit *unit = file->unit;
    if (!unit) {
        return;
    }
    if (asks_for(request, NEEDS_C) && !has_errors(file)) {
        emit(compiler, unit);
    }
    if (asks_for(request, STAGE_BYTECODE) && !has_errors(file)) {
        g_autoptr(Bytecode) bytecode = bytecode_new(unit, false);
        show_bytecode(next_dump(compiler), bytecode);
    }
}

// However many stages are shown, a file gets one document, and its diagnostics are in it.
static void run_stages_into_json(Compiler *compiler, const SourceFile *file) {
    compiler->writer = writer_open(compiler->output.sink);
    compiler->json = json_begin(&compiler->writer, "file", file->source->path);
    compiler->output.json = &compiler->json;
    run_needed_stages(compiler, file);
    show_diagnostics(next_dump(compiler), file->source, file->diagnostics, false);
    if (has_errors(file) || !asks_for(&compiler->request, STAGE_DESK_CHECK)) {
        close_document(compiler);
    }
}

// The page holds the JSON of every dump, which a compiler of its own writes.
static bool explore(Compiler *compiler, const SourceFile *file, GError **error) {
    Request request = compiler->request;
    request.stages = STAGE_EXPLORE | FILE_DUMPS | STAGE_EMIT_C;
    request.format = FORMAT_JSON;
    request.shows_types = request.has_line_marks = true;
    if (!fits_explorer(file->syntax, file->source, request.locale, error)) {
        return false;
    }
    g_auto(TextSink) dumps = text_sink_open();
    g_autoptr(Compiler) dumper = compiler_new(&request, &dumps.sink, compiler->messages);
    show_grammar(dumper->output, file->syntax, true);
    run_stages_into_json(dumper, open_file(dumper, file->source, file->syntax, file->sable));
    show_explorer(compiler->output, file->syntax, file->source, dumps.text->str);
    compiler->products.has_shown = true;
    return true;
}

static void print_diagnostics(Compiler *compiler, const SourceFile *file) {
    const Request *request = &compiler->request;
    show_diagnostics((Output){.sink = compiler->messages, .locale = request->locale}, file->source,
                     file->diagnostics, request->is_colored);
    const GArray *items = file->diagnostics->items;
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

// Shows all that was asked of one file.
static Status show_file(Compiler *compiler, const SourceFile *file) {
    const Request *request = &compiler->request;
    const bool is_json = request->format == FORMAT_JSON;
    if (is_json && asks_for(request, FILE_DUMPS | STAGE_CHECK | STAGE_EMIT_C | STAGE_DESK_CHECK)) {
        run_stages_into_json(compiler, file);
    } else if (file->syntax) {
        show_heading(compiler, file->source);
        run_needed_stages(compiler, file);
    }
    g_autoptr(GError) error = NULL;
    if (file->syntax && asks_for(request, STAGE_EXPLORE) && !explore(compiler, file, &error)) {
        return refuse(compiler, error);
    }
    if (!is_json || !asks_for(request, STAGE_CHECK)) {
        print_diagnostics(compiler, file);
    }
    return has_errors(file) ? STATUS_SOURCE_ERRORS : STATUS_SUCCESS;
}

// For the stages that need only the scanner: takes back the errors that come after the tokens.
static void excuse_productions(const Sable *sable, Diagnostics *diagnostics) {
    const Grammar *grammar = sable->grammar;
    if (!sable->scanner || grammar->tokens.count == 0) {
        return;
    }
    const uint32_t end_of_tokens = grammar->tokens.items[grammar->tokens.count - 1].span.end;
    for (guint i = diagnostics->items->len; i > 0; i = MIN(i - 1, diagnostics->items->len)) {
        const Span span = g_array_index(diagnostics->items, Diagnostic, i - 1).span;
        if (span.start > end_of_tokens) {
            diagnostics_withdraw(diagnostics, span);
        }
    }
    diagnostics->has_dropped_errors &= diagnostics->error_count > 0;
}

Status use_grammar(Compiler *compiler, const char *name, GString *bytes) {
    const Request *request = &compiler->request;
    g_autoptr(GError) error = NULL;
    compiler->grammar = source_from_bytes(name, bytes, request->locale, &error);
    if (!compiler->grammar) {
        return refuse(compiler, error);
    }
    const SourceFile *file = open_file(compiler, compiler->grammar, NULL, NULL);
    compiler->sable = sable_build(file->source, file->diagnostics);
    const bool needs_productions = asks_for(request, NEEDS_PARSER | STAGE_GRAMMAR);
    if (!needs_productions) {
        excuse_productions(compiler->sable, file->diagnostics);
    }
    if (has_errors(file)) {
        return show_file(compiler, file);
    }
    print_diagnostics(compiler, file);
    if (needs_productions && !compiler->sable->syntax.parse) {
        fail(&error, request->locale,
             "'%s' has no productions, so it serves only '--tokens' and '--scanner'", name);
        return refuse(compiler, error);
    }
    return STATUS_SUCCESS;
}

Status compile_file(Compiler *compiler, const char *name, GString *bytes) {
    const Request *request = &compiler->request;
    g_autoptr(GError) error = NULL;
    forget_file(compiler);
    Source *source = compiler->source = source_from_bytes(name, bytes, request->locale, &error);
    if (!source) {
        return refuse(compiler, error);
    }
    if (request->language || source_type_of_name(name).kind != SOURCE_GRAMMAR) {
        const Syntax *syntax = syntax_of_file(compiler, name);
        return show_file(compiler, open_file(compiler, source, syntax, compiler->sable));
    }
    if (request->stages != STAGE_CHECK) {
        fail(&error, request->locale,
             "'%s' is a grammar: check it with '--check' alone, or take a program through it with "
             "'--lang=%s'",
             name, name);
        return refuse(compiler, error);
    }
    const SourceFile *file = open_file(compiler, source, NULL, NULL);
    sable_free(sable_build(source, file->diagnostics));
    return show_file(compiler, file);
}

Machine *start_program(Compiler *compiler, Host *host) {
    const bool is_desk_check = asks_for(&compiler->request, STAGE_DESK_CHECK);
    const bool has_limit = compiler->request.max_steps > 0;
    compiler->products.bytecode = bytecode_new(compiler->file.unit, is_desk_check || has_limit);
    compiler->machine = machine_new(compiler->products.bytecode, host);
    if (is_desk_check) {
        compiler->products.desk_check = desk_check_new(
            compiler->machine, compiler->file.unit,
            has_limit || compiler->request.has_endless_desk_check ? SIZE_MAX
                                                                  : USUAL_DESK_CHECK_ROWS);
    }
    return compiler->machine;
}

void finish_program(Compiler *compiler, bool is_interrupted) {
    const bool has_stopped = machine_fault(compiler->machine).message || is_interrupted;
    if (compiler->products.desk_check) {
        show_desk_check(next_dump(compiler), compiler->products.desk_check);
    }
    if (has_stopped && compiler->output.json) {
        show_stop(compiler->output, compiler->file.unit, compiler->machine);
    }
    close_document(compiler);
    if (has_stopped) {
        show_stop((Output){.sink = compiler->messages, .locale = compiler->request.locale},
                  compiler->file.unit, compiler->machine);
    }
}

void describe_grammar(Compiler *compiler, const char *name) {
    const Request *request = &compiler->request;
    const Syntax *syntax = syntax_of_file(compiler, name);
    if (asks_for(request, STAGE_SCANNER) && compiler->sable && compiler->sable->scanner) {
        show_scanner(next_dump(compiler), compiler->sable);
    }
    if (asks_for(request, STAGE_GRAMMAR) && syntax->automaton) {
        show_grammar(next_dump(compiler), syntax,
                     request->shows_states || request->format == FORMAT_DOT);
    }
}

void describe_state(const Compiler *compiler, unsigned number, Json *json) {
    if (compiler->sable && compiler->sable->syntax.automaton) {
        show_state(json, compiler->sable->syntax.automaton, compiler->request.locale, number);
    }
}

Status report_coverage(Compiler *compiler) {
    Status status = STATUS_SUCCESS;
    for (guint i = 0; i < (compiler->sable ? 1 : compiler->syntaxes->len); i++) {
        const Syntax *syntax =
            compiler->sable ? &compiler->sable->syntax : compiler->syntaxes->pdata[i];
        const uint32_t *uses = g_hash_table_lookup(compiler->uses, syntax);
        if (uses && !show_coverage(next_dump(compiler), syntax, uses)) {
            status = STATUS_SOURCE_ERRORS;
        }
    }
    return status;
}
