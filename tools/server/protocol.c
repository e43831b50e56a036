#include "tools/server/protocol.h"

cJSON *refuse(Refusal *refusal, ErrorCode code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_free(refusal->message);
    refusal->code = code;
    refusal->message = g_strdup_vprintf(translate(refusal->locale, format), arguments);
    va_end(arguments);
    return NULL;
}

cJSON *refuse_parameter(Refusal *refusal, const char *name) {
    return refuse(refusal, ERROR_INVALID_PARAMS, "the parameter '%s' is missing or wrong", name);
}

// Takes over `members`.
static void send_message(const Client *client, cJSON *members) {
    g_autoptr(cJSON) message = members;
    cJSON_AddStringToObject(message, "jsonrpc", "2.0");
    char *text = cJSON_PrintUnformatted(message);
    sink_text(client->output, text);
    cJSON_free(text);
}

static Member id_member(const cJSON *id) {
    return (Member){"id", id ? cJSON_Duplicate(id, false) : cJSON_CreateNull()};
}

void send_result(const Client *client, const cJSON *id, cJSON *result) {
    send_message(client, OBJECT(id_member(id), {"result", result ? result : cJSON_CreateNull()}));
}

void send_notification(const Client *client, const char *method, cJSON *params) {
    send_message(client, OBJECT({"method", string_of(method)}, {"params", params}));
}

void send_request(const Client *client, int64_t id, const char *method, cJSON *params) {
    send_message(client,
                 OBJECT({"id", number_of(id)}, {"method", string_of(method)}, {"params", params}));
}

void send_error(const Client *client, const cJSON *id, const Refusal *refusal) {
    cJSON *error =
        OBJECT({"code", number_of(refusal->code)}, {"message", string_of(refusal->message)});
    send_message(client, OBJECT(id_member(id), {"error", error}));
}
