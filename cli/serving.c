#include "cli/serving.h"

#include "cli/files.h"
#include "tools/server/server.h"

enum {
    BLOCK_SIZE = 64 * 1024,
    MAX_HEADER_LINE = 1024,
};

typedef struct {
    char block[BLOCK_SIZE];
    size_t next;
    size_t count;
} Input;

// False at the end of the input.
static bool refill(Input *input) {
    if (input->next < input->count) {
        return true;
    }
    input->next = input->count = 0;
    return read_some(STANDARD_INPUT, input->block, BLOCK_SIZE, &input->count) && input->count > 0;
}

// In lower case, and without its line end. Of a very long line, only the end is kept.
static bool read_header_line(Input *input, GString *line) {
    g_string_truncate(line, 0);
    while (refill(input)) {
        const char byte = input->block[input->next++];
        if (byte == '\n') {
            return true;
        }
        if (line->len == MAX_HEADER_LINE) {
            g_string_erase(line, 0, MAX_HEADER_LINE / 2);
        }
        if (byte != '\r' && byte != '\0') {
            g_string_append_c(line, g_ascii_tolower(byte));
        }
    }
    return false;
}

// `length` is 0 if the header gives none. The field may start in the middle of a line, since a
// message with a wrong length leaves its last bytes in front of the next header.
static bool read_header(Input *input, guint64 *length) {
    static const char field[] = "content-length:";
    g_autoptr(GString) line = g_string_new(NULL);
    bool has_begun = false;
    *length = 0;
    while (read_header_line(input, line)) {
        if (line->len == 0 && has_begun) {
            return true;
        }
        has_begun = line->len > 0;
        char *found = g_strrstr(line->str, field);
        if (found) {
            g_ascii_string_to_unsigned(g_strstrip(found + strlen(field)), 10, 0, G_MAXUINT64,
                                       length, NULL);
        }
    }
    return false;
}

// Keeps no more than the server needs to see that a message is too long.
static bool read_content(Input *input, guint64 length, GString *content) {
    while (length > 0 && refill(input)) {
        const size_t count = (size_t)MIN(length, input->count - input->next);
        if (content->len <= MAX_MESSAGE_SIZE) {
            g_string_append_len(content, input->block + input->next, (gssize)count);
        }
        input->next += count;
        length -= count;
    }
    return length == 0;
}

typedef struct {
    Sink sink;
    Stream stream;
} MessageSink;

static void write_framed(Sink *sink, const char *bytes, size_t length) {
    Sink *output = &((MessageSink *)sink)->stream.sink;
    g_autofree char *framed =
        g_strdup_printf("Content-Length: %" G_GSIZE_FORMAT "\r\n\r\n%s", length, bytes);
    sink_text(output, framed);
}

static bool pass_message(Input *input, Server *server) {
    g_autoptr(GString) content = g_string_new(NULL);
    guint64 length = 0;
    if (!read_header(input, &length) || !read_content(input, length, content)) {
        return false;
    }
    server_receive(server, content->str, content->len);
    return true;
}

Status serve(const Options *options) {
    Input input = {0};
    MessageSink messages = {{write_framed}, stream_to(STANDARD_OUTPUT)};
    g_autoptr(Server) server = server_new(&options->request, &messages.sink);
    while (!server_has_exited(server) && !messages.stream.problem && pass_message(&input, server)) {
    }
    // The protocol asks for status 1 where no `shutdown` came first.
    return server_is_shut_down(server) ? STATUS_SUCCESS : STATUS_SOURCE_ERRORS;
}
