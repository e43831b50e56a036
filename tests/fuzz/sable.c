// Takes any bytes as a SableCC grammar, and those after the first "%%" as a program for it.
#include "tests/fuzz/target.h"

#include "sarapatel.h"

bool compile_bytes(const uint8_t *data, size_t size) {
    const char *bytes = (const char *)data;
    const char *program = g_strstr_len(bytes, (gssize)size, "%%");
    const gssize length = program ? program - bytes : (gssize)size;
    const bool is_json = size % 3 == 0;
    const Request request = {
        .stages = STAGE_TOKENS | STAGE_PARSE_TREE | STAGE_AST | STAGE_CHECK |
                  (is_json ? STAGE_SCANNER_TRACE : 0),
        .format = is_json ? FORMAT_JSON : FORMAT_TEXT,
        .locale = size % 2 == 0 ? LOCALE_ENGLISH : LOCALE_PORTUGUESE,
    };
    g_auto(TextSink) unread = text_sink_open();
    g_autoptr(Compiler) compiler = compiler_new(&request, &unread.sink, &unread.sink);
    if (use_grammar(compiler, "fuzzed.sable", g_string_new_len(bytes, length)) != STATUS_SUCCESS) {
        return false;
    }
    compile_file(compiler, "fuzzed.txt",
                 program ? g_string_new_len(program + 2, (gssize)size - length - 2)
                         : g_string_new(NULL));
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    compile_bytes(data, size);
    return 0;
}
