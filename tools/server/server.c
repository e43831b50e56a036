// Starts and ends a session, and sends each message to the function that handles it.
#include "tools/server/server.h"

#include "tools/server/grammar/features.h"

struct Server {
    Client client;
    GHashTable *documents; // from a URI to its Document
    int64_t requests_sent;
    bool is_initialized;
    bool is_shut_down;
    bool has_exited;
};

Server *server_new(const Request *request, Sink *output) {
    Server *server = g_new(Server, 1);
    *server = (Server){
        .client = {.request = *request, .output = output},
        .documents =
            g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)document_free),
    };
    return server;
}

void server_free(Server *server) {
    g_hash_table_unref(server->documents);
    g_free(server);
}

bool server_is_shut_down(const Server *server) {
    return server->is_shut_down;
}

bool server_has_exited(const Server *server) {
    return server->has_exited;
}

// Requests

static cJSON *list_capabilities(const Client *client) {
    enum {
        SYNC_INCREMENTAL = 2
    };
    return OBJECT(
        {"positionEncoding", string_of("utf-16")},
        {"textDocumentSync",
         OBJECT({"openClose", cJSON_CreateTrue()}, {"change", number_of(SYNC_INCREMENTAL)})},
        {"codeActionProvider",
         client->takes_action_literals
             ? OBJECT({"codeActionKinds", ARRAY(string_of(QUICK_FIX), string_of(FIX_ALL))})
             : cJSON_CreateTrue()},
        {"executeCommandProvider",
         client->takes_action_literals ? NULL : OBJECT({"commands", ARRAY(string_of(APPLY_EDIT))})},
        {"completionProvider", cJSON_CreateObject()}, {"definitionProvider", cJSON_CreateTrue()},
        {"documentFormattingProvider", cJSON_CreateTrue()},
        {"documentHighlightProvider", cJSON_CreateTrue()},
        {"documentSymbolProvider", cJSON_CreateTrue()}, {"hoverProvider", cJSON_CreateTrue()},
        {"referencesProvider", cJSON_CreateTrue()},
        {"renameProvider", client->prepares_renames
                               ? OBJECT({"prepareProvider", cJSON_CreateTrue()})
                               : cJSON_CreateTrue()},
        {"semanticTokensProvider",
         OBJECT({"legend", semantic_token_legend()}, {"full", cJSON_CreateTrue()})},
        {"signatureHelpProvider",
         OBJECT({"triggerCharacters", ARRAY(string_of("("), string_of(","), string_of("|"))})});
}

static cJSON *initialize(Server *server, const cJSON *params, Refusal *refusal) {
    if (server->is_initialized) {
        return refuse(refusal, ERROR_INVALID_REQUEST, "'initialize' may be sent only once");
    }
    server->is_initialized = true;
    Client *client = &server->client;
    const char *locale = string_member(params, "locale");
    if (locale) {
        client->request.locale =
            g_ascii_strncasecmp(locale, "pt", 2) == 0 ? LOCALE_PORTUGUESE : LOCALE_ENGLISH;
    }
    const cJSON *can = member(params, "capabilities.textDocument");
    const cJSON *best_format = cJSON_GetArrayItem(member(can, "hover.contentFormat"), 0);
    client->shows_markdown = g_strcmp0(cJSON_GetStringValue(best_format), "markdown") == 0;
    client->shows_related_places =
        cJSON_IsTrue(member(can, "publishDiagnostics.relatedInformation"));
    client->nests_symbols =
        cJSON_IsTrue(member(can, "documentSymbol.hierarchicalDocumentSymbolSupport"));
    client->prepares_renames = cJSON_IsTrue(member(can, "rename.prepareSupport"));
    client->takes_action_literals =
        cJSON_IsObject(member(can, "codeAction.codeActionLiteralSupport"));
    client->takes_label_offsets = cJSON_IsTrue(
        member(can, "signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport"));
    return OBJECT({"capabilities", list_capabilities(client)},
                  {"serverInfo", OBJECT({"name", string_of("sarapatel")},
                                        {"version", string_of(SARAPATEL_VERSION)})});
}

static const char *uri_in(const cJSON *params) {
    return string_member(params, "textDocument.uri");
}

static Document *find_document(const Server *server, const cJSON *params, Refusal *refusal) {
    const char *uri = uri_in(params);
    Document *document = uri ? g_hash_table_lookup(server->documents, uri) : NULL;
    if (!uri) {
        refuse_parameter(refusal, "textDocument");
    } else if (!document) {
        refuse(refusal, ERROR_INVALID_PARAMS, "'%s' is not open", uri);
    }
    return document;
}

typedef struct {
    const char *name;
    Feature *for_program;
    Feature *for_grammar; // NULL if the answer is always null
    bool has_position;
} Method;

static const Method methods[] = {
    {"textDocument/codeAction", list_code_actions, list_code_actions, false},
    {"textDocument/completion", complete, complete_in_grammar, true},
    {"textDocument/definition", find_definition, find_grammar_definition, true},
    {"textDocument/documentHighlight", highlight_references, highlight_references, true},
    {"textDocument/documentSymbol", outline, outline_grammar, false},
    {"textDocument/formatting", format_document, NULL, false},
    {"textDocument/hover", hover, hover_in_grammar, true},
    {"textDocument/prepareRename", prepare_rename, prepare_grammar_rename, true},
    {"textDocument/references", find_references, find_references, true},
    {"textDocument/rename", rename_symbol, rename_in_grammar, true},
    {"textDocument/semanticTokens/full", list_semantic_tokens, list_grammar_tokens, false},
    {"textDocument/signatureHelp", help_with_signature, NULL, true},
};

static cJSON *ask(const Server *server, const Method *method, const cJSON *params,
                  Refusal *refusal) {
    Query query = {find_document(server, params, refusal), params, 0, refusal};
    if (!query.document) {
        return NULL;
    }
    if (method->has_position &&
        !read_offset(query.document, member(params, "position"), &query.offset)) {
        return refuse_parameter(refusal, "position");
    }
    Feature *feature = query.document->language ? method->for_program : method->for_grammar;
    return feature ? feature(&query) : NULL;
}

// Only the client can change a document, so the edit goes back to it.
static cJSON *execute_command(Server *server, const cJSON *params, Refusal *refusal) {
    const cJSON *edit = cJSON_GetArrayItem(member(params, "arguments"), 0);
    if (g_strcmp0(string_member(params, "command"), APPLY_EDIT) != 0) {
        return refuse_parameter(refusal, "command");
    }
    if (!cJSON_IsObject(edit)) {
        return refuse_parameter(refusal, "arguments");
    }
    send_request(&server->client, ++server->requests_sent, "workspace/applyEdit",
                 OBJECT({"edit", cJSON_Duplicate(edit, true)}));
    return NULL;
}

static cJSON *answer(Server *server, const char *method, const cJSON *params, Refusal *refusal) {
    if (server->is_shut_down) {
        return refuse(refusal, ERROR_INVALID_REQUEST, "the server has been shut down");
    }
    if (g_str_equal(method, "initialize")) {
        return initialize(server, params, refusal);
    }
    if (!server->is_initialized) {
        return refuse(refusal, ERROR_SERVER_NOT_INITIALIZED, "'initialize' must come first");
    }
    if (g_str_equal(method, "shutdown")) {
        server->is_shut_down = true;
        return NULL;
    }
    if (g_str_equal(method, "workspace/executeCommand")) {
        return execute_command(server, params, refusal);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(methods); i++) {
        if (g_str_equal(method, methods[i].name)) {
            return ask(server, &methods[i], params, refusal);
        }
    }
    return refuse(refusal, ERROR_METHOD_NOT_FOUND, "there is no method '%s'", method);
}

// Notifications

static void publish(const Server *server, const char *uri, const cJSON *version,
                    cJSON *diagnostics) {
    send_notification(
        &server->client, "textDocument/publishDiagnostics",
        OBJECT({"uri", string_of(uri)},
               {"version", cJSON_IsNumber(version) ? cJSON_Duplicate(version, false) : NULL},
               {"diagnostics", diagnostics}));
}

// The extension comes before the editor's identifier, since one file type may stand for them all.
static SourceType type_of(const Server *server, const cJSON *params) {
    if (server->client.request.language) {
        return (SourceType){SOURCE_PROGRAM, server->client.request.language};
    }
    const SourceType by_extension = source_type_of_name(uri_in(params));
    const char *id = string_member(params, "textDocument.languageId");
    if (!id || (by_extension.kind != SOURCE_UNKNOWN && by_extension.language != languages[0])) {
        return by_extension;
    }
    if (g_str_equal(id, GRAMMAR_LANGUAGE_ID)) {
        return (SourceType){SOURCE_GRAMMAR, NULL};
    }
    return language_named(id) ? (SourceType){SOURCE_PROGRAM, language_named(id)} : by_extension;
}

static Document *open_document(Server *server, const cJSON *params, Refusal *refusal) {
    const char *text = string_member(params, "textDocument.text");
    if (!text || !uri_in(params)) {
        refuse_parameter(refusal, "textDocument");
        return NULL;
    }
    Document *document =
        document_new(&server->client, type_of(server, params), uri_in(params), text);
    g_hash_table_replace(server->documents, document->uri, document);
    return document;
}

static void close_document(Server *server, const Document *document) {
    if (document) {
        publish(server, document->uri, NULL, cJSON_CreateArray());
        g_hash_table_remove(server->documents, document->uri);
    }
}

// If a change is lost, our text differs from the editor's, and an edit based on it would do harm.
static Document *change_document(Server *server, const cJSON *params, Refusal *refusal) {
    Document *document = find_document(server, params, refusal);
    if (document && !document_change(document, member(params, "contentChanges"))) {
        refuse_parameter(refusal, "contentChanges");
        close_document(server, document);
        return NULL;
    }
    return document;
}

static void take_notice(Server *server, const char *method, const cJSON *params, Refusal *refusal) {
    server->has_exited |= g_str_equal(method, "exit");
    if (!server->is_initialized || server->is_shut_down) {
        return;
    }
    Document *changed = NULL;
    if (g_str_equal(method, "textDocument/didOpen")) {
        changed = open_document(server, params, refusal);
    } else if (g_str_equal(method, "textDocument/didChange")) {
        changed = change_document(server, params, refusal);
    } else if (g_str_equal(method, "textDocument/didClose")) {
        close_document(server, find_document(server, params, refusal));
    }
    if (changed) {
        publish(server, changed->uri, member(params, "textDocument.version"),
                list_diagnostics(changed));
    }
}

// Messages

// A notification cannot be answered, so what is wrong with it goes to the editor's log.
static void log_refusal(const Server *server, const Refusal *refusal) {
    enum {
        MESSAGE_TYPE_ERROR = 1
    };
    send_notification(
        &server->client, "window/logMessage",
        OBJECT({"type", number_of(MESSAGE_TYPE_ERROR)}, {"message", string_of(refusal->message)}));
}

static void dispatch(Server *server, const cJSON *message, Refusal *refusal) {
    const char *version = string_member(message, "jsonrpc");
    const char *method = string_member(message, "method");
    const cJSON *params = member(message, "params");
    const cJSON *id = member(message, "id");
    const bool has_good_id = cJSON_IsNumber(id) || cJSON_IsString(id);
    if (!method && (member(message, "result") || member(message, "error"))) {
        return; // a response, which changes nothing here
    }
    if (!method || g_strcmp0(version, "2.0") != 0 || (id && !has_good_id)) {
        refuse(refusal, ERROR_INVALID_REQUEST, "the message is not a JSON-RPC 2.0 request");
        send_error(&server->client, has_good_id ? id : NULL, refusal);
    } else if (id) {
        cJSON *result = answer(server, method, params, refusal);
        if (refusal->message) {
            send_error(&server->client, id, refusal);
        } else {
            send_result(&server->client, id, result);
        }
    } else {
        take_notice(server, method, params, refusal);
        if (refusal->message) {
            log_refusal(server, refusal);
        }
    }
}

static cJSON *read_message(const char *bytes, size_t length, Refusal *refusal) {
    if (length > MAX_MESSAGE_SIZE) {
        return refuse(refusal, ERROR_INVALID_REQUEST, "a message may have up to %d MiB",
                      MAX_MESSAGE_MEBIBYTES);
    }
    cJSON *message = parse_json(bytes, length);
    return message ? message : refuse(refusal, ERROR_PARSE, "the message is not valid JSON");
}

void server_receive(Server *server, const char *message, size_t length) {
    Refusal refusal = {.locale = server->client.request.locale};
    g_autoptr(cJSON) json = read_message(message, length, &refusal);
    if (json) {
        dispatch(server, json, &refusal);
    } else {
        send_error(&server->client, NULL, &refusal);
    }
    g_free(refusal.message);
}
