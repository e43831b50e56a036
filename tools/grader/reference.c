// Makes the test cases. Programs come from a grammar's productions, and words from its scanner. A
// word is tried in a program, in the place of the token that it resembles.
#include "tools/grader/reference.h"

enum {
    NEAR_MISSES = 4,
    NEAR_MISSES_IN_KEY = 24, // a key cannot take wrong programs from the grammar that it judges
    MAX_PLACES = 12,         // in which one word is tried
    MAX_SUBSTITUTIONS = 60,  // for each Purpose, before two tokens count as a family
};

char *spliced(Arena *arena, const char *text, Span span, const char *replacement) {
    const size_t length = strlen(replacement);
    const size_t rest = strlen(text + span.end) + 1;
    char *result = memcpy(arena_allocate(arena, span.start + length + rest), text, span.start);
    memcpy(g_stpcpy(result + span.start, replacement), text + span.end, rest);
    return result;
}

char *package_of(const Grammar *grammar, Arena *arena) {
    g_autoptr(GString) name = g_string_new(NULL);
    FOR_EACH (const Word, word, grammar->package) {
        g_string_append_printf(name, "%s%s", name->len > 0 ? "." : "", word->text);
    }
    return arena_copy(arena, name->str, name->len);
}

CourseStage stage_of(const Grammar *grammar) {
    if (grammar->productions.count == 0) {
        return COURSE_SCANNER;
    }
    return grammar->has_abstract_section ? COURSE_ABSTRACT_TREE : COURSE_PARSER;
}

// Cases in the making, and the grammar whose right programs have the places for words.
typedef struct {
    const Reference *reference;
    Arena *arena;
    Cases *cases;
    Reader *reader;
    Cases hosts;
} Maker;

static Lexemes copy_lexemes(Arena *arena, Lexemes lexemes) {
    lexemes.items =
        (Lexeme *)arena_copy(arena, (char *)lexemes.items, lexemes.count * sizeof(Lexeme));
    return lexemes;
}

static Case *solve(const Maker *maker, Program program, bool is_firm) {
    const Reference *reference = maker->reference;
    Reader *reader = reference->reader;
    Reading reading = read_text(reader, program.text);
    Case test = {program, .is_right = reading.is_accepted, .stop = reading.stop};
    if (test.is_right && reader->automaton) {
        if (reference->handout) {
            read_phrases(reader, &reading);
        }
        if (program.purpose <= PURPOSE_NESTING && maker->cases == &reference->cases) {
            test.shape = tree_shape(read_tree(reader, &reading), program.text);
        }
    }
    // No grammar can refuse a text for ending in an inner lexer state, so none has to accept it.
    if (!is_firm && ((test.is_right && reader->is_inner[reading.lexer_state]) ||
                     (reference->handout &&
                      is_open_point(reference->handout, reader, &reading, program.text)))) {
        return NULL;
    }
    test.lexemes = copy_lexemes(maker->arena, reading.lexemes);
    APPEND(maker->arena, *maker->cases, test);
    return &maker->cases->items[maker->cases->count - 1];
}

Case *add_case(Reference *reference, Program program) {
    return solve(&(Maker){reference, &reference->arena, .cases = &reference->cases}, program,
                 false);
}

// ---- Words

static void try_word(const Maker *maker, const char *text, Span place, const char *word) {
    const Span focus = {place.start, place.start + (uint32_t)strlen(word)};
    Case *test = solve(
        maker, (Program){spliced(maker->arena, text, place, word), focus, PURPOSE_WORD, 0}, false);
    const Lexeme *lexeme = test && test->is_right ? lexeme_at(test->lexemes, focus.start) : NULL;
    if (lexeme && lexeme->span.start == focus.start && lexeme->span.end >= focus.end) {
        test->program.part = lexeme->kind;
    }
}

// As a comment would be: on the first line, on the last, and after the first token. It also comes
// twice, since a comment that runs on to the last closer loses only what lies between two.
static void try_between_tokens(const Maker *maker, TestWord word) {
    const Case *host = maker->hosts.items;
    while (host + 1 < maker->hosts.items + maker->hosts.count && host->lexemes.count < 2) {
        host++;
    }
    const Reading line_end = scan_text(maker->reader, "\n", 0);
    const char *gap = line_end.lexemes.count > 0 && line_end.lexemes.items->is_ignored ? "\n" : "";
    const char *text = host->program.text;
    try_word(maker, spliced(maker->arena, text, span_at(0), gap), span_at(0), word.text);
    if (host->lexemes.count == 0 || !(word.is_shortest || word.ending)) {
        return;
    }
    const uint32_t second = host->lexemes.items->span.end;
    const char *ended = arena_printf(maker->arena, "%s%s", text, gap);
    const char *twice = arena_printf(maker->arena, "%.*s%s%s%s%s%s", (int)second, text, gap, gap,
                                     ended + second, word.text, gap);
    try_word(maker, twice, span_at(second + (uint32_t)strlen(gap)), word.text);
    if (word.is_shortest) {
        try_word(maker, ended, span_at((uint32_t)strlen(ended)), word.text);
        try_word(maker, text, span_at(second), word.text);
    }
}

// Where the tokens of `wanted` stand in a row from `first` on; empty if they do not.
static Span matching_span(const Lexeme *first, const Lexeme *end, Lexemes wanted) {
    const Lexeme *next = first;
    FOR_EACH (const Lexeme, each, wanted) {
        while (next > first && next < end && next->is_ignored) {
            next++;
        }
        if (!each->is_ignored && (next == end || next++->kind != each->kind)) {
            return span_at(0);
        }
    }
    return next > first ? span_join(first->span, next[-1].span) : span_at(0);
}

// Each place that is tried follows a different token.
static void try_in_place_of(const Maker *maker, TestWord word, Lexemes tokens, unsigned most) {
    bool *is_tried = ARENA_ARRAY(maker->arena, bool, maker->reader->kind_count);
    unsigned count = 0;
    bool is_filler = true;
    FOR_EACH (const Lexeme, token, tokens) {
        is_filler &= token->is_ignored;
    }
    for (uint32_t i = 0; i < maker->hosts.count && count < most && !is_filler; i++) {
        const Case *host = &maker->hosts.items[i];
        SymbolNumber before = 0;
        FOR_EACH (const Lexeme, first, host->lexemes) {
            const Span place =
                matching_span(first, host->lexemes.items + host->lexemes.count, tokens);
            if (span_length(place) > 0 && !is_tried[before] && count++ < most) {
                is_tried[before] = true;
                try_word(maker, host->program.text, place, word.text);
            }
            before = first->is_ignored ? before : first->kind;
        }
    }
    if (count == 0 && maker->hosts.count > 0) {
        try_between_tokens(maker, word);
    }
}

// The hosts are right programs, enough to have each pair of tokens that follow one another.
static void choose_hosts(Maker *maker, Programs programs) {
    g_autoptr(GHashTable) pairs = g_hash_table_new(NULL, NULL);
    maker->hosts = (Cases){0};
    FOR_EACH (const Program, program, programs) {
        const Reading reading = program->purpose == PURPOSE_OTHER
                                    ? (Reading){0}
                                    : read_text(maker->reader, program->text);
        bool has_new_pair = false;
        uint32_t pair = 0;
        FOR_EACH (const Lexeme, lexeme, reading.lexemes) {
            pair = lexeme->is_ignored ? pair : pair << 16 | lexeme->kind;
            has_new_pair |= reading.is_accepted && g_hash_table_add(pairs, GUINT_TO_POINTER(pair));
        }
        if (has_new_pair) {
            APPEND(maker->arena, maker->hosts,
                   (Case){*program, .lexemes = copy_lexemes(maker->arena, reading.lexemes)});
        }
    }
}

static void try_as_read(const Maker *maker, TestWords words) {
    FOR_EACH (const TestWord, word, words) {
        const Reading reading = scan_text(maker->reader, word->text, 0);
        const Lexemes tokens = reading.is_accepted ? reading.lexemes : (Lexemes){0};
        try_in_place_of(maker, *word, copy_lexemes(maker->arena, tokens), MAX_PLACES / 3);
    }
}

Cases cases_from_grammar(const Reference *reference, Reader *other, Arena *arena) {
    Cases cases = {0};
    if (!reference->reader) {
        return cases;
    }
    const TestWords words = words_of_both(reference->reader, other, arena);
    Maker maker = {reference, arena, &cases, reference->reader, reference->hosts};
    try_as_read(&maker, words);
    if (other->automaton) {
        const Programs programs = derive_programs(other, words_of_scanner(other, arena), 0, arena);
        maker.reader = other;
        choose_hosts(&maker, programs);
        try_as_read(&maker, words);
        FOR_EACH (const Program, program, programs) {
            solve(&maker, *program, false);
        }
    }
    FOR_EACH (Case, test, cases) {
        test->program.part = 0;
    }
    return cases;
}

// ---- Parts

// A hash of how the program is grouped, in which a token counts for no more than its place.
static uint32_t outline(Reader *reader, const char *text) {
    Reading reading = read_text(reader, text);
    if (!reading.is_accepted) {
        return 0;
    }
    read_phrases(reader, &reading);
    uint32_t hash = 1;
    for (const Phrase *phrase = reading.phrases; phrase; phrase = phrase->next) {
        const bool is_group = phrase->first_child && phrase->first_child->next_sibling;
        hash = is_group || !phrase->alternative ? hash * 31 + is_group : hash;
    }
    return hash | 1U << 31;
}

static bool can_replace(Reference *reference, uint32_t kind, uint32_t substitute) {
    unsigned tries[PURPOSE_COUNT] = {0};
    FOR_EACH (const Case, test, reference->cases) {
        const char *text = test->program.text;
        const Purpose purpose = test->program.purpose;
        FOR_EACH (const Lexeme, lexeme, test->lexemes) {
            if (lexeme->kind != kind || !test->is_right || purpose == PURPOSE_TIGHT ||
                tries[purpose]++ >= MAX_SUBSTITUTIONS) {
                continue;
            }
            const char *changed = spliced(&reference->arena, text, lexeme->span,
                                          reference->parts.items[substitute].example);
            if (outline(reference->reader, changed) != outline(reference->reader, text)) {
                return false;
            }
        }
    }
    return true;
}

// With no productions to go by, all that is known is that no other token is a name.
static bool are_alike(Reference *reference, uint32_t one, uint32_t other) {
    if (!reference->reader->automaton) {
        return is_name(reference->reader, (SymbolNumber)one) ==
               is_name(reference->reader, (SymbolNumber)other);
    }
    return can_replace(reference, one, other) && can_replace(reference, other, one);
}

static void find_families(Reference *reference) {
    Part *parts = reference->parts.items;
    for (uint32_t kind = FIRST_OWN_SYMBOL; kind < reference->kind_count; kind++) {
        parts[kind].is_fixed = reference->reader->traits[kind].is_fixed;
        parts[kind].is_name = is_name(reference->reader, (SymbolNumber)kind);
        if (!parts[kind].example || token_of(reference->reader, kind)->is_ignored) {
            continue;
        }
        uint32_t first = FIRST_OWN_SYMBOL;
        while (first < kind &&
               (parts[first].family != first || !are_alike(reference, first, kind))) {
            first++;
        }
        parts[kind].family = first;
        parts[first].is_operand |= !parts[kind].is_fixed;
    }
    for (uint32_t kind = FIRST_OWN_SYMBOL; kind < reference->kind_count; kind++) {
        parts[kind].is_operand = parts[parts[kind].family].is_operand;
    }
}

static void find_examples(Reference *reference, uint32_t first_case) {
    for (const Case *test = reference->cases.items + first_case;
         test < reference->cases.items + reference->cases.count; test++) {
        const Program *program = &test->program;
        Part *part = &reference->parts.items[program->part];
        if (test->is_right && program->part && !part->example && is_scored(program)) {
            part->example = excerpt(&reference->arena, program->text, program->focus);
        }
        FOR_EACH (const Lexeme, lexeme, test->lexemes) {
            part = &reference->parts.items[lexeme->kind];
            if (test->is_right && !part->example) {
                part->example = excerpt(&reference->arena, program->text, lexeme->span);
            }
        }
    }
}

static void make_cases(Reference *reference, bool is_for_key) {
    Arena *arena = &reference->arena;
    Reader *reader = reference->reader;
    for (uint32_t part = 0; part < reader->part_count; part++) {
        APPEND(arena, reference->parts, (Part){0});
    }
    const TestWords words = words_of_scanner(reader, arena);
    const Programs programs =
        derive_programs(reader, words, is_for_key ? NEAR_MISSES_IN_KEY : NEAR_MISSES, arena);
    Maker maker = {reference, arena, &reference->cases, .reader = reader};
    choose_hosts(&maker, programs);
    reference->hosts = maker.hosts;
    FOR_EACH (const Program, program, programs) {
        solve(&maker, *program, false);
    }
    find_examples(reference, 0);
    if (reader->automaton) {
        add_grouping_cases(reference);
    }
    find_families(reference);
    const uint32_t first_word = reference->cases.count;
    FOR_EACH (const TestWord, word, words) {
        Lexeme token = {.kind = word->kind,
                        .is_ignored = !word->kind || token_of(reader, word->kind)->is_ignored};
        try_in_place_of(&maker, *word, (Lexemes){&token, 1}, 1);
        // A reserved word is also tried as each name, and for a key, a stray character as each
        // token.
        const bool is_reserved =
            word->ending && reader->traits[word->kind].is_fixed && g_ascii_isalpha(*word->text);
        const bool is_stray = is_for_key && !word->kind && g_ascii_ispunct(*word->text);
        for (uint32_t kind = FIRST_OWN_SYMBOL; kind < reader->kind_count; kind++) {
            Lexeme other = {.kind = (SymbolNumber)kind};
            if (is_stray || (is_reserved && is_name(reader, other.kind))) {
                try_in_place_of(&maker, *word, (Lexemes){&other, 1}, 1);
            }
        }
    }
    for (const Example *example = reference->handout ? reference->handout->examples : NULL;
         example && example->text; example++) {
        const Program program = {
            example->text, {0, (uint32_t)strlen(example->text)}, PURPOSE_WORD, 0};
        solve(&maker, program, true)->rival = example->rival;
    }
    find_examples(reference, first_word);
}

Reference *reference_from_grammar(Source *source, bool is_for_key, Diagnostics *diagnostics) {
    Reference *reference = g_new0(Reference, 1);
    if (!source) {
        reference->handout = &sarapatel_handout;
        source = reference->source = source_new("sarapatel.sable", sarapatel_handout.grammar,
                                                strlen(sarapatel_handout.grammar));
    }
    const Sable *sable = reference->sable = sable_build(source, diagnostics);
    if (diagnostics->error_count > 0) {
        reference_free(reference);
        return NULL;
    }
    reference->stage = stage_of(sable->grammar);
    reference->package = package_of(sable->grammar, &reference->arena);
    reference->reader = reader_new(sable, reference->stage > COURSE_SCANNER);
    reference->kind_count = reference->reader->kind_count;
    if (reference->stage == COURSE_SCANNER || has_written_start(sable)) {
        make_cases(reference, is_for_key);
    }
    return reference;
}

CourseStage reference_stage(const Reference *reference) {
    return reference->hosts.count > 0 || !reference->reader ? reference->stage : COURSE_NONE;
}

void reference_free(Reference *reference) {
    g_clear_pointer(&reference->reader, reader_free);
    g_clear_pointer(&reference->sable, sable_free);
    g_clear_pointer(&reference->source, source_free);
    arena_clear(&reference->arena);
    g_free(reference);
}
