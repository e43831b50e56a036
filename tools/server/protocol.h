// JSON-RPC as the protocol uses it, and what is known of the client.
#pragma once

#include "sarapatel.h"
#include "tools/server/json.h"

typedef enum {
    ERROR_PARSE = -32700,
    ERROR_INVALID_REQUEST = -32600,
    ERROR_METHOD_NOT_FOUND = -32601,
    ERROR_INVALID_PARAMS = -32602,
    ERROR_SERVER_NOT_INITIALIZED = -32002,
    ERROR_REQUEST_FAILED = -32803,
} ErrorCode;

typedef struct {
    Request request; // with the client's own locale, once it has named one
    Sink *output;
    bool shows_related_places;
    bool shows_markdown;
    bool nests_symbols;
    bool prepares_renames;
    bool takes_label_offsets;
    bool takes_action_literals; // an older client takes a code action only as a command
} Client;

// Why a request failed.
typedef struct {
    Locale locale;
    ErrorCode code;
    char *message; // NULL if it did not
} Refusal;

// `format` is English and is translated here. Returns NULL.
cJSON *refuse(Refusal *refusal, ErrorCode code, const char *format, ...) G_GNUC_PRINTF(3, 4);
cJSON *refuse_parameter(Refusal *refusal, const char *name);

// The first three take over their last argument. A NULL `id` or `result` is sent as null.
void send_result(const Client *client, const cJSON *id, cJSON *result);
void send_notification(const Client *client, const char *method, cJSON *params);
void send_request(const Client *client, int64_t id, const char *method, cJSON *params);
void send_error(const Client *client, const cJSON *id, const Refusal *refusal);
