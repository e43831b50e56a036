// The core's host in a browser and in VS Code. A question is a JSON object, and so is its answer;
// protocol.d.ts lists them.
#include "grammar/tables/tables.h"
#include "languages/registry.h"
#include "support/source_bytes.h"
#include "tools/formatter/layouts.h"
#include "tools/server/server.h"
#include "views/explanation.h"
#include "web/wasm/compilation.h"
#include "web/wasm/grading.h"
#include "web/wasm/run.h"

typedef struct {
    Sink from_server; // first, so that the sink leads back here
    Json *answer;     // while a question is being answered
    Locale locale;
    Server *server;
    Compilation *compilation; // the latest, or NULL
    Run *run;                 // the latest, or NULL
    Grading grading;
    TextSink last_answer;
} Session;

// What toolchain.js calls. An answer is good until the next question. It is a line of JSON. A
// compilation's output follows that line as it is, since escaping it takes as long as making it.
Session *session_new(bool speaks_portuguese);
const char *session_answer(Session *session, const char *question);

static void pass_on_message(Sink *sink, const char *message, size_t length) {
    json_bytes(((Session *)sink)->answer, NULL, message, length);
}

Session *session_new(bool speaks_portuguese) {
    Session *session = g_new(Session, 1);
    *session = (Session){
        .from_server = {pass_on_message},
        .locale = speaks_portuguese ? LOCALE_PORTUGUESE : LOCALE_ENGLISH,
        .last_answer = text_sink_open(),
    };
    session->server = server_new(&(Request){.locale = session->locale}, &session->from_server);
    return session;
}

static void list_extensions(Json *json, const char *const *extensions) {
    json_open_array(json, "extensions");
    for (; *extensions; extensions++) {
        json_string(json, NULL, *extensions);
    }
    json_close_array(json);
}

static void list_languages(Session *session, G_GNUC_UNUSED const cJSON *question) {
    Json *json = session->answer;
    json_open_array(json, "languages");
    for (const Language *const *language = languages; *language; language++) {
        const LexicalRules *rules = (*language)->front_end->lexicon->rules;
        json_open_object(json, NULL);
        json_string(json, "name", (*language)->name);
        json_string(json, "title", (*language)->title);
        json_string(json, "lineComment", rules->line_comment);
        json_string(json, "blockComment", rules->block_comment ? rules->block_comment : "");
        json_bytes(json, "quote", &rules->string_quote, 1);
        json_string(json, "blockOpener", layout_of(*language)->symbols[TRAIT_OPENER]);
        json_string(json, "blockCloser", layout_of(*language)->symbols[TRAIT_CLOSER]);
        list_extensions(json, (*language)->extensions);
        json_close_object(json);
    }
    json_close_array(json);
    json_open_object(json, "grammar");
    json_string(json, "name", GRAMMAR_LANGUAGE_ID);
    json_string(json, "lineComment", "//");
    list_extensions(json, grammar_extensions);
    json_close_object(json);
}

static void identify(Session *session, const cJSON *question) {
    static const char *const kinds[] = {
        [SOURCE_UNKNOWN] = "unknown", [SOURCE_PROGRAM] = "program", [SOURCE_GRAMMAR] = "grammar"};
    const char *name = string_member(question, "name");
    json_string(session->answer, "kind", kinds[source_type_of_name(name).kind]);
    json_string(session->answer, "language", language_for_path(name)->name);
}

static void decode(Session *session, const cJSON *question) {
    gsize length = 0;
    g_autofree char *bytes = (char *)g_base64_decode(string_member(question, "base64"), &length);
    g_autoptr(GError) error = NULL;
    g_autoptr(Source) source =
        source_from_bytes(string_member(question, "name"), g_string_new_len(bytes, (gssize)length),
                          session->locale, &error);
    json_string(session->answer, source ? "text" : "refusal",
                source ? source->text : error->message);
    json_boolean(session->answer, "isKey", source && is_answer_key(source));
}

static void explain(Session *session, const cJSON *question) {
    g_auto(TextSink) shown = text_sink_open();
    show_explanation(&shown.sink, string_member(question, "code"), session->locale, NULL);
    json_string(session->answer, "text", shown.text->str);
}

static void serve(Session *session, const cJSON *question) {
    const char *message = string_member(question, "message");
    json_open_array(session->answer, "messages");
    server_receive(session->server, message, strlen(message));
    json_close_array(session->answer);
}

static void name_stages(Session *session, const cJSON *question) {
    const StageSet of_grammars =
        STAGE_TOKENS | STAGE_TRACE | STAGE_PARSE_TREE | STAGE_AST | STAGE_COVERAGE;
    list_stages(session->answer, session->locale,
                member(question, "grammar") ? of_grammars : ~(StageSet)STAGE_NONE);
}

static void compile(Session *session, const cJSON *question) {
    g_clear_pointer(&session->compilation, compilation_free);
    session->compilation = compilation_new(question, session->locale, session->answer);
}

static void give_state(Session *session, const cJSON *question) {
    if (session->compilation) {
        compilation_give_state(session->compilation, question, session->answer);
    }
}

static void grade(Session *session, const cJSON *question) {
    grading_answer(&session->grading, question, session->locale, session->answer);
}

static void start(Session *session, const cJSON *question) {
    g_clear_pointer(&session->run, run_free);
    session->run = run_start(question, session->locale, session->answer);
}

static void give_input(Session *session, const cJSON *question) {
    run_give_input(session->run, string_member(question, "text"));
}

static void advance(Session *session, const cJSON *question) {
    run_advance(session->run, question, session->answer);
}

static void inspect(Session *session, G_GNUC_UNUSED const cJSON *question) {
    run_inspect(session->run, session->answer);
}

const char *session_answer(Session *session, const char *question) {
    static const struct {
        const char *name;
        void (*answer)(Session *session, const cJSON *question);
    } topics[] = {
        {"languages", list_languages},
        {"decode", decode},
        {"serve", serve},
        {"compile", compile},
        {"start", start},
        {"input", give_input},
        {"identify", identify},
        {"advance", advance},
        {"inspect", inspect},
        {"stages", name_stages},
        {"state", give_state},
        {"explain", explain},
        {"grade", grade},
    };
    g_autoptr(cJSON) parsed = parse_json(question, strlen(question));
    const char *topic = string_member(parsed, "topic");
    g_string_truncate(session->last_answer.text, 0);
    Writer writer = writer_open(&session->last_answer.sink);
    Json json = json_begin(&writer, "topic", topic);
    session->answer = &json;
    for (size_t i = 0; i < G_N_ELEMENTS(topics); i++) {
        if (g_str_equal(topic, topics[i].name)) {
            topics[i].answer(session, parsed);
        }
    }
    session->answer = NULL;
    json_end(&json);
    if (g_str_equal(topic, "compile")) {
        write_text(&writer, compilation_output(session->compilation));
    }
    writer_close(&writer);
    return session->last_answer.text->str;
}
