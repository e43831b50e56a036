// A print with a format is checked against its values and taken apart into a plain PRINT, so that
// no format is left to interpret at run time.
#include "semantic/checker.h"

#include <string.h>

enum {
    DEFAULT_DECIMALS = 6
};

typedef struct {
    const char *text; // such as "%d" or "%.3f"
    TypeKind kind;    // TYPE_ERROR if the text is no directive
    uint32_t decimals;
} Directive;

static const char letters[TYPE_ARRAY] = {
    [TYPE_INTEGER] = 'd',   [TYPE_REAL] = 'f',   [TYPE_BOOLEAN] = 'b',
    [TYPE_CHARACTER] = 'c', [TYPE_STRING] = 's',
};

static TypeKind kind_of_letter(char letter) {
    for (TypeKind kind = TYPE_INTEGER; kind < TYPE_ARRAY; kind++) {
        if (letters[kind] == letter) {
            return kind;
        }
    }
    return TYPE_ERROR;
}

// `start` is at a '%'.
static Directive read_directive(Arena *arena, const char *start) {
    const char *letter = start + 1 + strspn(start + 1, ".0123456789");
    const char *end = g_ascii_isalpha(*letter) ? letter + 1 : letter;
    Directive directive = {
        .text = arena_copy(arena, start, (size_t)(end - start)),
        .kind = kind_of_letter(*letter),
        .decimals = DEFAULT_DECIMALS,
    };
    if (letter == start + 1) {
        return directive;
    }
    char *after_digits = NULL;
    const uint64_t decimals = g_ascii_strtoull(start + 2, &after_digits, 10);
    if (directive.kind != TYPE_REAL || start[1] != '.' || after_digits != letter) {
        directive.kind = TYPE_ERROR;
    }
    directive.decimals = (uint32_t)MIN(decimals, UINT32_MAX);
    return directive;
}

// False after an error.
static bool apply_directive(Checker *checker, const Node *format, Directive directive,
                            Node *value) {
    if (directive.kind == TYPE_ERROR) {
        report(checker->diagnostics, CODE_UNKNOWN_DIRECTIVE, format->span,
               "'%s' is not a format; use one of %s", directive.text, "%d %f %.2f %c %s %b %%");
        return false;
    }
    if (!value) {
        report(checker->diagnostics, CODE_FORMAT_COUNT, format->span,
               "'%s' has no value to print; add one after the format", directive.text);
        return false;
    }
    const Type *base = type_base(value->type);
    if (!is_error(base) && base->kind != directive.kind) {
        report(checker->diagnostics, CODE_FORMAT_MISMATCH, value->span,
               "'%s' prints type %s, but this value has type %s", directive.text,
               type_text(checker, simple_type(directive.kind)), type_text(checker, value->type));
        return false;
    }
    if (directive.kind == TYPE_REAL) {
        Node *operand = wrap(checker, value, NODE_FORMAT, simple_type(TYPE_STRING));
        value->format.decimals = directive.decimals;
        value->format.operand = operand;
        check_decimals(checker, value);
    }
    return true;
}

// Moves the plain text gathered so far to the end of `items`.
static NodeList flush_text(Checker *checker, const Node *format, GString *text, NodeList items) {
    if (text->len == 0) {
        return items;
    }
    const char *bytes = arena_copy(&checker->unit->arena, text->str, text->len);
    Node *piece = new_string(checker->unit, format->span, bytes, (uint32_t)text->len);
    piece->type = simple_type(TYPE_STRING);
    g_string_truncate(text, 0);
    return list_append(items, piece);
}

void check_print_format(Checker *checker, Node *node) {
    check_print(checker, node);
    node->kind = NODE_PRINT;
    const Node *format = node->list;
    if (format && format->kind == NODE_ERROR) {
        return;
    }
    if (!format || format->kind != NODE_STRING) {
        const bool has_type = format && type_is_in(type_base(format->type), TYPES_PRIMITIVE);
        const TypeKind kind = has_type ? type_base(format->type)->kind : TYPE_INTEGER;
        const char example[] = {'"', '%', letters[kind], '"', '\0'};
        report(checker->diagnostics, CODE_MISSING_FORMAT, format ? format->span : node->span,
               "printing begins with a format in quotes, such as %s", example);
        return;
    }

    g_autoptr(GString) text = g_string_new(NULL);
    NodeList items = EMPTY_LIST;
    Node *values = format->next;
    bool is_sound = true;
    for (const char *at = format->string.bytes; *at && is_sound;) {
        if (at[0] != '%' || at[1] == '%') {
            g_string_append_c(text, *at);
            at += at[0] == '%' ? 2 : 1;
            continue;
        }
        const Directive directive = read_directive(&checker->unit->arena, at);
        at += strlen(directive.text);
        is_sound = apply_directive(checker, format, directive, values);
        if (values) {
            Node *value = values;
            values = g_steal_pointer(&value->next);
            items = list_append(flush_text(checker, format, text, items), value);
        }
    }
    if (values && is_sound) {
        report(checker->diagnostics, CODE_FORMAT_COUNT, values->span,
               "the format has no place for this value; add one, such as %s", "%d");
    }
    node->list = flush_text(checker, format, text, items).first;
}
