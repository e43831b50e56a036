#include "views/writing/dot.h"

void dot_begin(Writer *writer, const char *name) {
    write_text(writer, "digraph \"");
    dot_text(writer, name, SIZE_MAX);
    write_text(writer, "\" {\n"
                       "  node [shape=box, style=\"rounded,filled\", color=\"#64748b\", "
                       "fillcolor=\"#f1f5f9\", fontname=Helvetica, fontsize=12, width=0.3, "
                       "height=0.3];\n"
                       "  edge [color=\"#64748b\", fontname=Helvetica, fontsize=10];\n");
}

void dot_end(Writer *writer) {
    write_text(writer, "}\n");
}

void dot_text(Writer *writer, const char *text, size_t limit) {
    for (; *text && limit > 0; text = g_utf8_next_char(text), limit--) {
        if (*text == '"' || *text == '\\') {
            write_char(writer, '\\');
            write_char(writer, *text);
        } else if (*text == '&') { // Graphviz reads HTML entities in any label
            write_text(writer, "&amp;");
        } else if (g_ascii_iscntrl(*text)) {
            write_char(writer, '\\');
            write_visible(writer, text, 1);
        } else {
            write_bytes(writer, text, (size_t)(g_utf8_next_char(text) - text));
        }
    }
    if (*text) {
        write_text(writer, "…");
    }
}
