// A language server, by the Language Server Protocol 3.17: a message in, and messages out. A
// message is JSON text. How messages travel, and their headers, are the host's part.
#pragma once

#include "sarapatel.h"

// A longer message is refused unread.
enum {
    MAX_MESSAGE_MEBIBYTES = 32,
    MAX_MESSAGE_SIZE = MAX_MESSAGE_MEBIBYTES * 1024 * 1024,
};

typedef struct Server Server;

// Each write to `output` is one whole message, with a NUL after it. Of `request`, only `language`,
// `comments`, `warnings_are_errors` and `locale` count, the last until the client names its own.
Server *server_new(const Request *request, Sink *output);
void server_free(Server *server);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Server, server_free)

// Takes any bytes. All that they call for has been written by the time it returns.
void server_receive(Server *server, const char *message, size_t length);

// Whether `shutdown` has come, and whether `exit` has.
bool server_is_shut_down(const Server *server);
bool server_has_exited(const Server *server);
