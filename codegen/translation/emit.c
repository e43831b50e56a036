// The layout of the C file: settings, runtime, globals, routines, main.
#include "codegen/translation/emit.h"

#include "codegen/text/runtime.h"
#include "codegen/translation/emitter.h"

enum {
    USUAL_EXPANSION = 2 // a guess at how much longer the C is than the source
};

// Globals and routines are named first, so that in a clash it is the local that is renamed.
static void bind_file_scope(Emitter *e) {
    FOR_EACH_NODE_IN (node, e->unit->globals) {
        bind_name(e->b, node->variable.symbol);
    }
    FOR_EACH_NODE_IN (node, e->unit->routines) {
        if (!binding_of(e->b, node->routine->symbol)->name) {
            bind_name(e->b, node->routine->symbol);
        }
    }
}

static void emit_program(Emitter *e, GString *out) {
    bind_file_scope(e);
    FOR_EACH_NODE_IN (node, e->unit->globals) {
        define_global(e, node, out);
    }
    if (e->c->has_line_marks) {
        const char *path = string_literal(&e->c->arena, e->unit->source->path);
        g_string_append(out, c_text(e->c, "#line 1 %s\n", path));
    }
    FOR_EACH_NODE_IN (node, e->unit->routines) {
        prefetch_after(node);
        emit_routine(e, node, out);
    }
    emit_main(e, out);
}

// The definitions that codegen/runtime/native/settings.h describes.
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
                           string_literal(&e->c->arena, e->unit->source->path),
                           string_literal(&e->c->arena, language->print.true_word),
                           string_literal(&e->c->arena, language->print.false_word),
                           character_literal(&e->c->arena, language->print.decimal_mark),
                           e->largest_frame);
}

// Silences the C compiler about a runtime error that is certain, or that has no check.
static void append_pragmas(GString *out) {
    static const char *const warnings[] = {
        "pragmas",      "unknown-warning-option", "aggressive-loop-optimizations",
        "array-bounds", "integer-overflow",       "maybe-uninitialized",
        "overflow",     "stringop-overflow",      "uninitialized",
    };
    g_string_append(out, "#ifdef __GNUC__\n");
    for (size_t i = 0; i < G_N_ELEMENTS(warnings); i++) {
        g_string_append_printf(out, "#pragma GCC diagnostic ignored \"-W%s\"\n", warnings[i]);
    }
    g_string_append(out, "#endif\n\n");
}

// What goes before the program depends on what it uses.
static void prepend_head(Emitter *e, GString *program) {
    g_autoptr(GString) types = g_string_new(NULL);
    append_array_types(e->b, types);
    g_autoptr(GString) head = g_string_new(NULL);
    append_settings(e, head);
    if (e->b->has_sure_fault || e->b->omits_checks) {
        append_pragmas(head);
    }
    append_runtime(head, (const char *const[]){types->str, program->str, NULL},
                   e->unit->diagnostics->locale);
    append_undefinitions(e->c->identifiers, head);
    g_string_append_printf(head, "// The program.\n%s", types->str);
    g_string_prepend_len(program, head->str, (gssize)head->len);
}

void emit_c(Unit *unit, EmitOptions options, GString *out) {
    Effects *effects = effects_new(unit);
    Facts facts = facts_new(unit, effects);
    CText c = {
        .source = unit->source,
        .source_names = unit->names,
        .has_line_marks = options.has_line_marks,
        .identifiers = identifiers_new(),
        .arena = {.page_hint = unit->arena.page_hint},
    };
    Builder b = builder_new(unit, &facts, &c, options.omits_checks);
    Emitter e = {unit, unit->language, effects, &facts, &c, .b = &b};

    reserve_text(unit->arena.page_hint, out, USUAL_EXPANSION * (size_t)unit->source->length);
    emit_program(&e, out);
    prepend_head(&e, out);

    builder_clear(&b);
    arena_clear(&c.arena);
    identifiers_free(c.identifiers);
    facts_clear(&facts);
    effects_free(effects);
}
