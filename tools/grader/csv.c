#include "tools/grader/csv.h"

void write_csv_text(Writer *writer, const char *text) {
    const char *start = text + strspn(text, " ");
    const bool is_formula = *start && strchr("=+-@\t\r\n", *start);
    const bool is_number = start[strspn(start, "0123456789.,:/-eE% ")] == '\0';
    write_text(writer, is_formula || is_number ? "\"'" : "\"");
    for (; *text; text++) {
        write_text(writer, *text == '"' ? "\"" : "");
        write_char(writer, *text);
    }
    write_char(writer, '"');
}
