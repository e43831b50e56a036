#include "web/wasm/compilation.h"

#include "sarapatel.h"

struct Compilation {
    Sink sink; // first, so that the sink leads back here
    GString *output;
    size_t max_output;
    bool is_too_large;
    TextSink messages;
    Compiler *compiler;
};

static void keep_output(Sink *sink, const char *bytes, size_t length) {
    Compilation *compilation = (Compilation *)sink;
    compilation->is_too_large |= length > compilation->max_output - compilation->output->len;
    if (!compilation->is_too_large) {
        g_string_append_len(compilation->output, bytes, (gssize)length);
    }
}

static Request request_of(const cJSON *question, Locale locale) {
    Request request = {
        .format = cJSON_IsTrue(member(question, "json")) ? FORMAT_JSON : FORMAT_TEXT,
        .locale = locale,
    };
    FOR_EACH_ITEM (stage, member(question, "stages")) {
        request.stages |= stage_named(stage->valuestring);
    }
    request.shows_types = (request.stages & STAGE_AST) && !member(question, "grammar");
    return request;
}

static GString *text_of(const cJSON *file) {
    return g_string_new(string_member(file, "text"));
}

static void compile_files(Compiler *compiler, const cJSON *question, Json *answer) {
    const cJSON *grammar = member(question, "grammar");
    Status of_grammar = STATUS_SUCCESS;
    if (grammar) {
        of_grammar = use_grammar(compiler, string_member(grammar, "name"), text_of(grammar));
        describe_grammar(compiler, string_member(grammar, "name"));
    }
    json_boolean(answer, "isGrammarRefused", of_grammar != STATUS_SUCCESS);
    json_open_array(answer, "statuses");
    FOR_EACH_ITEM (file, member(question, "files")) {
        json_number(answer, NULL,
                    of_grammar != STATUS_SUCCESS
                        ? of_grammar
                        : compile_file(compiler, string_member(file, "name"), text_of(file)));
    }
    json_close_array(answer);
    report_coverage(compiler);
}

Compilation *compilation_new(const cJSON *question, Locale locale, Json *answer) {
    const cJSON *max_output = member(question, "maxOutput");
    const Request request = request_of(question, locale);
    Compilation *compilation = g_new(Compilation, 1);
    *compilation = (Compilation){
        .sink = {keep_output},
        .output = g_string_new(NULL),
        .max_output = max_output ? (size_t)max_output->valueint : SIZE_MAX,
        .messages = text_sink_open(),
    };
    compilation->compiler = compiler_new(&request, &compilation->sink, &compilation->messages.sink);
    compile_files(compilation->compiler, question, answer);
    json_boolean(answer, "isTooLarge", compilation->is_too_large);
    json_string(answer, "messages", compilation->messages.text->str);
    return compilation;
}

const char *compilation_output(const Compilation *compilation) {
    return compilation->is_too_large ? "" : compilation->output->str;
}

void compilation_give_state(const Compilation *compilation, const cJSON *question, Json *answer) {
    describe_state(compilation->compiler, (unsigned)member(question, "number")->valueint, answer);
}

void compilation_free(Compilation *compilation) {
    compiler_free(compilation->compiler);
    text_sink_close(&compilation->messages);
    g_string_free(compilation->output, TRUE);
    g_free(compilation);
}
