// The layout of the C file: settings, runtime, globals, routines, main.
#include "codegen/emitter.h"
#include "codegen/literals.h"
#include "codegen/runtime.h"
#include "support/pages.h"

enum {
    USUAL_EXPANSION = 2 // from the size of the source to that of its C; more still fits
};

// File-scope names come first, so that it is a local that gives way where two clash.
static void bind_file_scope(Emitter *e) {
    FOR_EACH_NODE_IN (node, e->unit->globals) {
        bind_name(e, node->variable.symbol);
    }
    FOR_EACH_NODE_IN (node, e->unit->routines) {
        if (!binding_of(e, node->routine->symbol)->name) {
            bind_name(e, node->routine->symbol);
        }
    }
}

static void emit_program(Emitter *e, GString *out) {
    bind_file_scope(e);
    FOR_EACH_NODE_IN (node, e->unit->globals) {
        define_global(e, node, out);
    }
    if (e->options.has_line_marks) {
        const char *path = string_literal(&e->arena, e->unit->source->path);
        g_string_append(out, c_text(e, "#line 1 %s\n", path));
    }
    FOR_EACH_NODE_IN (node, e->unit->routines) {
        prefetch_after(node);
        emit_routine(e, node, out);
    }
    emit_main(e, out);
}

// What codegen/runtime/settings.h stands in for.
static void append_settings(Emitter *e, GString *out) {
    const Language *language = e->language;
    g_string_append_printf(out,
                           "// Translated from %s. The program follows its runtime.\n"
                           "// To build it: cc THIS-FILE.c -lm\n"
                           "// The runtime may be used and copied with no conditions.\n"
                           "\n"
                           "#define RT_INT_BITS %u\n"
                           "#define RT_REAL_BITS %u\n"
                           "#define RT_SOURCE %s\n"
                           "#define RT_TRUE %s\n"
                           "#define RT_FALSE %s\n"
                           "#define RT_DECIMAL_MARK %s\n"
                           "#define RT_FRAME_VARIABLES %u\n"
                           "\n",
                           language->title, language->integer_bits, language->real_bits,
                           string_literal(&e->arena, e->unit->source->path),
                           string_literal(&e->arena, language->print.true_word),
                           string_literal(&e->arena, language->print.false_word),
                           character_literal(&e->arena, language->print.decimal_mark),
                           e->largest_frame);
}

// The program has been checked already, and such remarks would be about it, not about its C.
static void append_pragmas(const Emitter *e, GString *out) {
    static const struct {
        Oddity oddity;
        const char *compilers;
        const char *warning;
    } pragmas[] = {
        {ODDITY_COMPARISON, "defined __GNUC__", "tautological-compare"},
        {ODDITY_NARROW_COMPARISON, "defined __GNUC__", "type-limits"},
        {ODDITY_NARROW_COMPARISON, "__GNUC__ >= 7", "bool-compare"},
        {ODDITY_RECURSION, "defined __clang__ || __GNUC__ >= 12", "infinite-recursion"},
        {ODDITY_LONG_STRING, "defined __GNUC__", "overlength-strings"},
        {ODDITY_SURE_FAULT, "defined __GNUC__", "array-bounds"},
        {ODDITY_SURE_FAULT, "defined __clang__", "integer-overflow"},
        {ODDITY_SURE_FAULT, "__GNUC__ >= 7", "overflow"},
        {ODDITY_SURE_FAULT, "__GNUC__ >= 7", "aggressive-loop-optimizations"},
        {ODDITY_SURE_FAULT, "__GNUC__ >= 7", "stringop-overflow"},
        {ODDITY_SURE_FAULT, "__GNUC__ >= 7", "uninitialized"},
        {ODDITY_SURE_FAULT, "__GNUC__ >= 7", "maybe-uninitialized"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(pragmas); i++) {
        if (e->oddities[pragmas[i].oddity]) {
            g_string_append_printf(out,
                                   "#if %s\n#pragma GCC diagnostic ignored \"-W%s\"\n#endif\n\n",
                                   pragmas[i].compilers, pragmas[i].warning);
        }
    }
}

void emit_c(Unit *unit, EmitOptions options, GString *out) {
    Emitter e = {
        .unit = unit,
        .language = unit->language,
        .options = options,
        .largest_integer = largest_integer(unit->language),
        .effects = effects_new(unit),
        .identifiers = identifiers_new(),
        .unread = unread_new(),
        .bindings = ARENA_ARRAY(&unit->arena, Binding, unit->symbol_count),
        .arena = {.page_hint = unit->arena.page_hint},
        .resources = g_ptr_array_new(),
        .assumptions = g_ptr_array_new(),
        .writes = g_array_new(FALSE, FALSE, sizeof(Places)),
    };

    e.oddities[ODDITY_RECURSION] = e.effects->has_recursion;
    e.oddities[ODDITY_SURE_FAULT] = options.omits_checks;

    reserve_text(unit->arena.page_hint, out, USUAL_EXPANSION * (size_t)unit->source->length);
    // What goes before the program depends on what it uses.
    const size_t start = out->len;
    emit_program(&e, out);
    g_autoptr(GString) types = g_string_new(NULL);
    append_array_types(&e, types);
    g_autoptr(GString) head = g_string_new(NULL);
    append_settings(&e, head);
    append_pragmas(&e, head);
    append_runtime(head, (const char *const[]){types->str, out->str + start, NULL},
                   unit->diagnostics->locale);
    append_undefinitions(e.identifiers, head);
    g_string_append_printf(head, "// The program.\n%s", types->str);
    g_string_insert_len(out, (gssize)start, head->str, (gssize)head->len);

    arena_clear(&e.arena);
    g_array_unref(e.writes);
    g_ptr_array_unref(e.assumptions);
    g_ptr_array_unref(e.resources);
    unread_free(e.unread);
    identifiers_free(e.identifiers);
    effects_free(e.effects);
}
