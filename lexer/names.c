#include "lexer/actions.h"

#include <string.h>

static const Name *intern_match(Scanner *scanner) {
    const Name *name =
        names_intern(scanner->unit->names, scanner_text(scanner), span_length(scanner->span));
    scanner->value.identifier = (Identifier){name, scanner->span};
    return name;
}

// A name is reported once. Each later use is added to the fix of that error.
static bool is_first_refusal(Scanner *scanner, const Name *name) {
    const Span *first = g_hash_table_lookup(scanner->refused_names, name);
    if (first) {
        report_further_fix(scanner->unit->diagnostics, *first, scanner->span, NULL);
    } else {
        g_hash_table_insert(scanner->refused_names, (gpointer)name,
                            g_memdup2(&scanner->span, sizeof scanner->span));
    }
    return !first;
}

void read_name(Scanner *scanner) {
    const Name *name = intern_match(scanner);
    const uint32_t limit = scanner->lexicon->rules->max_name_length;
    if (limit && name->length > limit && is_first_refusal(scanner, name)) {
        report(scanner->unit->diagnostics, CODE_NAME_TOO_LONG, scanner->span,
               "this name has %u characters, and %s allows at most %u", name->length,
               scanner->unit->language->title, limit);
    }
}

SymbolNumber refuse_name(Scanner *scanner, const char *format) {
    const Name *name = intern_match(scanner);
    if (is_first_refusal(scanner, name)) {
        report(scanner->unit->diagnostics, CODE_BAD_NAME, scanner->span, format, name->text);
    }
    return scanner->lexicon->rules->name;
}

// Whether another word of the file is `plain` too once its accents are gone: `media` for `média`.
static bool has_namesake(const Source *source, const Name *written, const char *plain) {
    for (const char *word = source->text; *word;) {
        const char *end = word;
        while (is_word_character(*end) || (unsigned char)*end > 0x7F) {
            end++;
        }
        g_autofree char *other = g_strndup(word, (size_t)(end - word));
        g_autofree char *other_plain = g_str_to_ascii(other, "C");
        if (g_ascii_strcasecmp(other_plain, plain) == 0 && !g_str_equal(other, written->text)) {
            return true;
        }
        word = end + (*end != '\0');
    }
    return false;
}

SymbolNumber refuse_accented_word(Scanner *scanner) {
    Unit *unit = scanner->unit;
    const Name *written = intern_match(scanner);
    g_autofree char *plain = g_str_to_ascii(written->text, "C");
    g_autofree char *lower = g_ascii_strdown(plain, -1);
    const SymbolNumber keyword = terminal_spelled(scanner->lexicon, lower);
    if (keyword) {
        report(unit->diagnostics, CODE_ACCENTED_WORD, scanner->span,
               "reserved words have no accents: write '%s'", lower);
        report_fix(unit->diagnostics, scanner->span, lower);
        return keyword;
    }
    if (is_first_refusal(scanner, written)) {
        report(unit->diagnostics, CODE_ACCENTED_WORD, scanner->span,
               "a name cannot have accents or a cedilla: write '%s'", plain);
        if (scanner->reading.has_errors && !unit->diagnostics->last_was_dropped &&
            !has_namesake(unit->source, written, plain)) {
            report_fix(unit->diagnostics, scanner->span, plain);
        }
    }
    // The same name may be written without its accents elsewhere.
    scanner->value.identifier.name = names_intern(unit->names, plain, strlen(plain));
    return scanner->lexicon->rules->name;
}
