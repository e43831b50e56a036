// Sample texts of a token, drawn from the scanner's automaton.
#include "tools/server/grammar/features.h"

enum {
    MAX_SAMPLES = 4
};

// As in 'end' 10, since SableCC has no escapes.
static void append_quoted(GString *list, const char *text) {
    g_string_append(list, list->len > 0 ? ", " : "");
    bool is_open = false;
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        const bool is_plain = g_unichar_isprint(character) && character != '\'';
        if (is_open && !is_plain) {
            g_string_append(list, "' ");
        } else if (!is_open) {
            g_string_append_printf(list, "%s%s", at > text ? " " : "", is_plain ? "'" : "");
        }
        if (is_plain) {
            g_string_append_unichar(list, character);
        } else {
            g_string_append_printf(list, "%u", character);
        }
        is_open = is_plain;
    }
    g_string_append(list, is_open ? "'" : "");
}

// Takes over `text`, which may be NULL. Texts of different lengths tend to differ in kind.
static void add_sample(GPtrArray *samples, char *text) {
    bool is_wanted = text && samples->len < MAX_SAMPLES;
    for (guint i = 0; is_wanted && i < samples->len; i++) {
        is_wanted = strlen(samples->pdata[i]) != strlen(text);
    }
    if (is_wanted) {
        g_ptr_array_add(samples, text);
    } else {
        g_free(text);
    }
}

// The shortest text with a turn through one of its loops, which makes "xy42" of "". Or NULL.
static char *text_with_loop(const Sable *sable, DfaState end, const char *shortest) {
    for (DfaState state = end; state != DFA_DEAD; state = sable->samples.arrivals[state].from) {
        g_autoptr(GString) loop = g_string_new(NULL);
        for (const char *each = "xy42"; *each; each++) {
            g_string_append_len(loop, each,
                                dfa_next(sable->scanner, state, (uint16_t)*each) == state);
        }
        g_autofree char *start =
            loop->len > 0 ? shortest_text_to_state(&sable->samples, state) : NULL;
        if (start) {
            return g_strconcat(start, loop->str, shortest + strlen(start), NULL);
        }
    }
    return NULL;
}

// The shortest text to `state`, and then one character that ends the token. Or NULL.
static char *text_through(const Sable *sable, DfaState state, const TokenDefinition *token) {
    const Dfa *dfa = sable->scanner;
    for (uint32_t i = 0; i < dfa->class_count; i++) {
        const uint16_t last = most_readable_character(dfa->classes[i]);
        if (dfa->accepted[dfa_row(dfa, state)[i]] == token && g_unichar_isgraph(last)) {
            g_autofree char *start = shortest_text_to_state(&sable->samples, state);
            return start ? g_string_free(g_string_append_unichar(g_string_new(start), last), FALSE)
                         : NULL;
        }
    }
    return NULL;
}

static void find_samples(GPtrArray *samples, const Sable *sable, const TokenDefinition *token) {
    add_sample(samples, shortest_text_of_token(&sable->samples, token));
    if (samples->len > 0) {
        const DfaState end = sable->samples.token_states[token->index];
        add_sample(samples, text_with_loop(sable, end, samples->pdata[0]));
    }
    for (uint32_t i = 0; i < sable->scanner->state_count && samples->len < MAX_SAMPLES; i++) {
        add_sample(samples, text_through(sable, (DfaState)i, token));
    }
}

static bool has_error_in(const Diagnostics *diagnostics, Span span) {
    for (guint i = 0; i < diagnostics->items->len; i++) {
        const Diagnostic *item = &g_array_index(diagnostics->items, Diagnostic, i);
        if (diagnostic_code_id(item->code)[0] == 'E' && spans_touch(item->span, span)) {
            return true;
        }
    }
    return false;
}

// A grammar of just the helpers and tokens that depend on no error, without their states.
static Source *sound_tokens(Document *document) {
    const GrammarIndex *index = document_grammar_index(document);
    const Mention *end = index->mentions.items + index->mentions.count;
    g_autoptr(GHashTable) kept = g_hash_table_new(NULL, NULL);
    GString *text = g_string_new(NULL);
    LexemeKind section = LEXEME_END;
    FOR_EACH (Mention, name, index->mentions) {
        const Span span = span_join(name->lexeme->span, name->extent);
        bool is_sound = (name->defines == NAME_HELPER || name->defines == NAME_TOKEN) &&
                        !has_error_in(document->diagnostics, span);
        for (const Mention *use = name + 1; is_sound && use < end && use->extent.start < span.end;
             use++) {
            is_sound = g_hash_table_contains(kept, use->definition);
        }
        if (is_sound) {
            g_hash_table_add(kept, name);
            g_string_append_printf(
                text, " %s %.*s",
                section == name->lexeme->section ? "" : heading_title(name->lexeme->section),
                (int)span_length(span), document->source->text + span.start);
            section = name->lexeme->section;
        }
    }
    return source_take("", text);
}

char *sample_texts(Document *document, const Mention *token) {
    g_autoptr(Diagnostics) unread = diagnostics_new(LOCALE_ENGLISH);
    g_autoptr(Source) source = document->sable->scanner ? NULL : sound_tokens(document);
    g_autoptr(Sable) partial = source ? sable_build(source, unread) : NULL;
    const Sable *sable = partial ? partial : document->sable;
    g_autoptr(GPtrArray) samples = g_ptr_array_new_with_free_func(g_free);
    FOR_EACH (const TokenDefinition, each, sable->grammar->tokens) {
        if (sable->scanner && g_str_equal(each->name.text, token->text)) {
            find_samples(samples, sable, each);
        }
    }
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < samples->len; i++) {
        append_quoted(list, samples->pdata[i]);
    }
    return g_string_free(list, FALSE);
}
