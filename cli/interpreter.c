#include "cli/interpreter.h"

#include "cli/files.h"
#include "codegen/machine/machine.h"

enum {
    BUFFER_SIZE = 8192,
    FUEL_PER_SLICE = 20000, // between checks for signals and failed writes
};

typedef struct {
    Host host;
    Stream stream;
    GString *buffer;
    bool is_terminal;
    bool is_mid_line; // the terminal's cursor is past the start of a line
} Console;

static void flush(Console *console) {
    if (console->stream.file != NO_FILE) {
        console->stream.sink.write(&console->stream.sink, console->buffer->str,
                                   console->buffer->len);
    }
    g_string_truncate(console->buffer, 0);
}

static void print(Sink *sink, const char *bytes, size_t length) {
    Console *console = (Console *)sink;
    g_string_append_len(console->buffer, bytes, (gssize)length);
    if (console->is_terminal && length > 0) {
        console->is_mid_line = bytes[length - 1] != '\n';
    }
    if (console->is_terminal || console->buffer->len >= BUFFER_SIZE) {
        flush(console);
    }
}

// Waits for input, unless a write has failed or the run was interrupted.
static bool receive(Host *host, char *bytes, size_t room, size_t *count) {
    Console *console = (Console *)host;
    flush(console);
    if (console->stream.problem || interruption() != INTERRUPTION_NONE) {
        return false;
    }
    read_some(STANDARD_INPUT, bytes, room, count);
    if (*count > 0 && console->is_terminal && is_terminal(STANDARD_INPUT)) {
        console->is_mid_line = bytes[*count - 1] != '\n';
    }
    return *count > 0 || interruption() == INTERRUPTION_NONE;
}

// In a desk check the output is in the table, but a person who types must see the prompts.
static OpenFile output_file(const Options *options) {
    if (!wants_any(options, STAGE_DESK_CHECK)) {
        return STANDARD_OUTPUT;
    }
    return is_terminal(STANDARD_INPUT) && is_terminal(STANDARD_ERROR) ? STANDARD_ERROR : NO_FILE;
}

int interpret(const Options *options, Compiler *compiler) {
    g_autoptr(GString) buffer = g_string_sized_new(BUFFER_SIZE);
    const OpenFile file = output_file(options);
    Console console = {
        .host = {{print},
                 receive,
                 (const char *const *)options->arguments->program_arguments,
                 options->request.max_steps,
                 .recursion_memory = memory_for_recursion()},
        .stream = stream_to(file),
        .buffer = buffer,
        .is_terminal = is_terminal(file),
    };
    catch_interruptions();
    Machine *machine = start_program(compiler, &console.host);
    Stop stop = STOP_FUEL;
    do {
        stop = machine_run(machine, FUEL_PER_SLICE);
    } while (stop < STOP_END && !console.stream.problem && interruption() == INTERRUPTION_NONE);
    flush(&console);
    if (console.stream.problem) {
        machine_fail_output(machine, console.stream.problem);
    }
    const bool has_more_to_say = stop != STOP_END || file == STANDARD_ERROR;
    if (console.is_mid_line && has_more_to_say && is_terminal(STANDARD_ERROR)) {
        tell_user("");
    }
    finish_program(compiler, interruption() == INTERRUPTION_BY_USER);
    exit_if_interrupted();
    return machine_status(machine);
}
