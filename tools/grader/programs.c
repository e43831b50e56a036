// Purdom's method ("A sentence generator for testing parsers", 1972). Find the cheapest text of
// each symbol and the cheapest program around each. A program for one alternative is then that
// alternative in its cheapest surroundings, with the cheapest text in each element but one.
//
// No program is trusted to be right or wrong. The reference says which it is.
#include "tools/grader/programs.h"

#include "sable/scanner/longest_match.h"

enum {
    TOKEN_COST = 10000, // and an alternative costs 1, so whatever costs less has no text
    TOO_COSTLY = 500 * TOKEN_COST,
    MAX_SPELLINGS = 12,
    MAX_PROGRAMS = 30000,
    MAX_WORK = 6000000, // symbols expanded and bytes written
    RANDOM_PROGRAMS = 600,
};

// A derivation that differs from the cheapest along one path.
typedef struct Choice Choice;
struct Choice {
    AlternativeNumber alternative; // or 0, for `token` in the given `spelling`
    SymbolNumber token;
    uint32_t spelling;
    uint16_t element; // stands `count` times, and its repetition `place` is `inner` if that is set
    unsigned count, place;
    const Choice *inner;
    bool is_full; // none of the other elements is left out or empty
};

typedef struct {
    uint32_t cost;
    AlternativeNumber cheapest;
    uint32_t surrounding_cost;
    Choice user;                     // the element that has it in its cheapest surroundings
    Numbers alternatives;            // those that derive some text
    LIST_OF(const char *) spellings; // of a token
    uint32_t last_ending;
} SymbolFacts;

typedef struct {
    const Reader *reader;
    const WrittenAlternative *written;
    SymbolFacts *symbols;
    uint32_t *costs; // by alternative
    Arena *arena;
    Programs programs;
    uint32_t work, random;
    // The program that is being written.
    GString *text;
    Program program;
    const Choice *focused;
    uint32_t lexer_state, name_count;
    bool varies_spellings;
} Generator;

static uint32_t random_below(Generator *generator, uint32_t limit) {
    generator->random = generator->random * 1664525U + 1013904223U;
    return (generator->random >> 8) % limit;
}

static bool has_room(const Generator *generator) {
    return generator->work < MAX_WORK && generator->programs.count < MAX_PROGRAMS;
}

// ---- The cheapest texts

// A fixed token gets all its spellings, a literal one for each of its forms, and a name just one.
static void choose_spellings(Generator *generator, TestWords words) {
    const Reader *reader = generator->reader;
    FOR_EACH (const TestWord, word, words) {
        SymbolFacts *facts = &generator->symbols[word->kind];
        bool is_wanted = word->kind && word->ending && facts->spellings.count < MAX_SPELLINGS;
        FOR_EACH (const char *, known, facts->spellings) {
            is_wanted &= !g_str_equal(*known, word->text) && !is_name(reader, word->kind);
        }
        if (is_wanted &&
            (reader->traits[word->kind].is_fixed ||
             (word->ending > facts->last_ending &&
              has_letter_or_digit(word->text, (Span){0, (uint32_t)strlen(word->text)})))) {
            APPEND(generator->arena, facts->spellings, word->text);
            facts->last_ending = word->ending;
        }
    }
    for (uint32_t kind = FIRST_OWN_SYMBOL; kind < reader->kind_count; kind++) {
        SymbolFacts *facts = &generator->symbols[kind];
        g_autofree char *text =
            shortest_text_of_token(&reader->sable->samples, token_of(reader, kind));
        if (text && facts->spellings.count == 0) {
            APPEND(generator->arena, facts->spellings,
                   arena_copy(generator->arena, text, strlen(text)));
        }
        // Names are the cheapest and literals next, since an abstract tree keeps them.
        const uint32_t extra = reader->traits[kind].is_fixed ? 200 : 100;
        facts->cost = facts->spellings.count == 0
                          ? TOO_COSTLY
                          : TOKEN_COST + (is_name(reader, (SymbolNumber)kind) ? 0 : extra);
    }
}

static uint32_t element_cost(const Generator *generator, WrittenElement element) {
    return is_optional(element.repetition) ? 0 : generator->symbols[element.symbol].cost;
}

static bool lower_costs(Generator *generator, AlternativeNumber number) {
    const WrittenAlternative *written = &generator->written[number];
    SymbolFacts *left = &generator->symbols[written->left];
    uint32_t cost = 1;
    for (uint16_t i = 0; i < written->length; i++) {
        cost = MIN(cost + element_cost(generator, written->elements[i]), TOO_COSTLY);
    }
    generator->costs[number] = cost;
    bool has_changed = cost < left->cost;
    if (has_changed) {
        left->cost = cost;
        left->cheapest = number;
    }
    for (uint16_t i = 0; i < written->length && cost < TOO_COSTLY; i++) {
        SymbolFacts *used = &generator->symbols[written->elements[i].symbol];
        const uint32_t around =
            left->surrounding_cost + cost - element_cost(generator, written->elements[i]);
        if (around < used->surrounding_cost) {
            used->surrounding_cost = around;
            used->user = (Choice){number, .element = i, .count = 1};
            has_changed = true;
        }
    }
    return has_changed;
}

static void find_costs(Generator *generator) {
    const Automaton *automaton = generator->reader->automaton;
    for (uint32_t symbol = automaton->terminal_count; symbol < automaton->symbol_count; symbol++) {
        generator->symbols[symbol].cost = generator->symbols[symbol].surrounding_cost = TOO_COSTLY;
    }
    generator->symbols[start_symbol(automaton)].surrounding_cost = 0;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (AlternativeNumber i = 1; i < automaton->alternative_count; i++) {
            has_changed |= alternative_of(generator->reader, i) && lower_costs(generator, i);
        }
    }
    for (uint32_t i = 1; i < automaton->alternative_count; i++) {
        SymbolFacts *left = &generator->symbols[generator->written[i].left];
        if (generator->costs[i] < TOO_COSTLY && left->surrounding_cost < TOO_COSTLY) {
            APPEND(generator->arena, left->alternatives, i);
        }
    }
}

// ---- Writing one program

static const TokenDefinition *token_of_character(const Generator *generator, char character) {
    const Dfa *dfa = generator->reader->sable->scanner;
    return dfa->accepted[dfa_next(dfa, dfa->starts[generator->lexer_state], (uint8_t)character)];
}

static void write_token(Generator *generator, SymbolNumber kind, uint32_t spelling) {
    const char *word = generator->symbols[kind].spellings.items[spelling];
    const TokenDefinition *token = token_of(generator->reader, kind);
    const TokenDefinition *space = token_of_character(generator, ' ');
    GString *text = generator->text;
    const bool are_words =
        text->len > 0 && g_ascii_isalnum(text->str[text->len - 1]) && g_ascii_isalnum(*word);
    if (text->len > 0 && (are_words || generator->program.purpose != PURPOSE_TIGHT) && space &&
        (space->is_ignored || !generator->reader->automaton) &&
        !generator->reader->is_inner[generator->lexer_state]) {
        g_string_append_c(text, ' ');
        generator->lexer_state = lexer_state_after(space, generator->lexer_state);
    }
    generator->program.focus.start = MIN(generator->program.focus.start, (uint32_t)text->len);
    char letter[] = {(char)('a' + generator->name_count % 4), '\0'};
    if (g_str_equal(word, "a")) { // names differ, so that a message can tell them apart
        generator->name_count++;
        word = token_of_character(generator, *letter) == token ? letter : word;
    }
    g_string_append(text, word);
    generator->work += (uint32_t)strlen(word);
    generator->lexer_state = lexer_state_after(token, generator->lexer_state);
}

static void expand(Generator *generator, const Choice *choice);

static void expand_cheapest(Generator *generator, SymbolNumber symbol) {
    const SymbolFacts *facts = &generator->symbols[symbol];
    if (facts->cost >= TOKEN_COST && facts->cost < TOO_COSTLY) {
        const bool varies = generator->varies_spellings && facts->spellings.count > 0;
        const uint32_t spelling = varies ? random_below(generator, facts->spellings.count) : 0;
        expand(generator, &(Choice){facts->cheapest, symbol, spelling, .element = UINT16_MAX});
    }
}

// As expand_cheapest, but with some text if it can have any. This ends, since a grammar is
// ambiguous if a symbol derives just itself.
static void expand_to_text(Generator *generator, SymbolNumber symbol) {
    const uint32_t *costs = generator->costs;
    uint32_t best = 0;
    FOR_EACH (const uint32_t, each, generator->symbols[symbol].alternatives) {
        if (generator->written[*each].length > 0 && (!best || costs[*each] < costs[best])) {
            best = *each;
        }
    }
    if (best) {
        expand(generator, &(Choice){(AlternativeNumber)best, .element = UINT16_MAX,
                                    .is_full = costs[best] < TOKEN_COST});
    } else {
        expand_cheapest(generator, symbol);
    }
}

static void expand(Generator *generator, const Choice *choice) {
    Span *focus = &generator->program.focus;
    if (!choice->alternative || !generator->written) {
        write_token(generator, choice->token, choice->spelling);
        return;
    }
    focus->start = choice == generator->focused ? UINT32_MAX : focus->start;
    for (uint16_t i = 0;
         i < generator->written[choice->alternative].length && generator->work++ < MAX_WORK; i++) {
        const WrittenElement element = generator->written[choice->alternative].elements[i];
        const unsigned count = i == choice->element
                                   ? choice->count
                                   : choice->is_full || !is_optional(element.repetition);
        for (unsigned place = 0; place < count; place++) {
            if (i == choice->element && place == choice->place && choice->inner) {
                expand(generator, choice->inner);
            } else if (choice->is_full && element_cost(generator, element) < TOKEN_COST) {
                expand_to_text(generator, element.symbol);
            } else {
                expand_cheapest(generator, element.symbol);
            }
        }
    }
    if (choice == generator->focused) {
        focus->end = (uint32_t)generator->text->len;
        focus->start = MIN(focus->start, focus->end);
    }
}

static void begin_program(Generator *generator, Purpose purpose) {
    g_string_truncate(generator->text, 0);
    generator->program = (Program){.purpose = purpose};
    generator->lexer_state = generator->name_count = 0;
}

static void end_program(Generator *generator) {
    generator->program.text =
        arena_copy(generator->arena, generator->text->str, generator->text->len);
    if (has_room(generator)) {
        APPEND(generator->arena, generator->programs, generator->program);
    }
}

static void surround(Generator *generator, const Choice *choice) {
    Choice user = generator->symbols[generator->written[choice->alternative].left].user;
    user.inner = choice;
    if (user.alternative) {
        surround(generator, &user);
    } else {
        expand(generator, choice);
    }
}

static void add_program(Generator *generator, const Choice *choice, Purpose purpose) {
    if (has_room(generator)) {
        begin_program(generator, purpose);
        generator->program.part = generator->reader->kind_count + choice->alternative;
        generator->focused = choice;
        surround(generator, choice);
        end_program(generator);
    }
}

// ---- Choosing the programs

// Puts at `slot`, which is in `top`, each alternative that `symbol` can become with no text added.
static void add_nestings(Generator *generator, const Choice *top, const Choice **slot,
                         SymbolNumber symbol, bool *is_visited) {
    const SymbolFacts *facts = &generator->symbols[symbol];
    Choice choice = {.token = symbol};
    *slot = &choice;
    for (; choice.spelling < facts->spellings.count; choice.spelling++) {
        add_program(generator, top, PURPOSE_NESTING);
        if (!generator->reader->traits[symbol].is_fixed) {
            add_program(generator, top, PURPOSE_TIGHT);
        }
    }
    const uint32_t count = is_visited[symbol] ? 0 : facts->alternatives.count;
    is_visited[symbol] = true;
    for (uint32_t n = 0; n < count && has_room(generator); n++) {
        const AlternativeNumber number = (AlternativeNumber)facts->alternatives.items[n];
        bool is_plain_form_added = false;
        for (uint16_t i = 0; i < generator->written[number].length; i++) {
            const WrittenElement element = generator->written[number].elements[i];
            choice = (Choice){number, .element = i, .count = 1};
            if (generator->costs[number] - element_cost(generator, element) < TOKEN_COST) {
                add_nestings(generator, top, &choice.inner, element.symbol, is_visited);
                is_plain_form_added |= element_cost(generator, element) >= TOKEN_COST;
            } else if (element_cost(generator, element) < TOKEN_COST) {
                FOR_EACH (const uint32_t, each, generator->symbols[element.symbol].alternatives) {
                    choice.inner = &(Choice){(AlternativeNumber)*each, .element = UINT16_MAX};
                    add_program(generator, top, PURPOSE_NESTING);
                }
            }
        }
        choice = (Choice){number, .element = UINT16_MAX};
        if (!is_plain_form_added) {
            add_program(generator, top, PURPOSE_NESTING);
        }
    }
    *slot = NULL;
}

// A few alternatives inside one another, starting with one of `symbol`. May be NULL.
static const Choice *random_choice(Generator *generator, SymbolNumber symbol, unsigned depth) {
    const SymbolFacts *facts = &generator->symbols[symbol];
    if (facts->alternatives.count == 0 || depth == 0) {
        return NULL;
    }
    Choice *choice = ARENA_NEW(generator->arena, Choice);
    choice->alternative =
        (AlternativeNumber)
            facts->alternatives.items[random_below(generator, facts->alternatives.count)];
    const WrittenAlternative *written = &generator->written[choice->alternative];
    for (unsigned tries = 0; tries < 4 && written->length > 0 && !choice->inner; tries++) {
        choice->element = (uint16_t)random_below(generator, written->length);
        const WrittenElement element = written->elements[choice->element];
        choice->count = 1 + (is_list(element.repetition) ? random_below(generator, 2) : 0);
        choice->place = random_below(generator, choice->count);
        choice->inner = random_choice(generator, element.symbol,
                                      depth - MIN(depth, written->length > 1 ? 4 : 1));
    }
    return choice;
}

// Any token or phrase takes the place of the element, or stands beside it.
static void add_near_miss(Generator *generator, Choice choice) {
    const SymbolNumber symbol =
        (SymbolNumber)random_below(generator, generator->reader->automaton->symbol_count);
    const Choice token = {.token = symbol};
    choice.inner = generator->symbols[symbol].spellings.count > 0
                       ? &token
                       : random_choice(generator, symbol, 1);
    choice.count = 1 + random_below(generator, 2);
    choice.place = random_below(generator, choice.count);
    add_program(generator, &choice, PURPOSE_OTHER);
}

static void add_plain_forms(Generator *generator, AlternativeNumber number) {
    Choice choice = {number, .element = UINT16_MAX};
    add_program(generator, &choice, PURPOSE_ALTERNATIVE);
    add_program(generator, &choice, PURPOSE_TIGHT);
    for (choice.element = 0; choice.element < generator->written[number].length; choice.element++) {
        const WrittenElement element = generator->written[number].elements[choice.element];
        for (choice.count = 0; choice.count <= (is_list(element.repetition) ? 3U : 2U);
             choice.count++) {
            if (choice.count != !is_optional(element.repetition)) {
                add_program(generator, &choice,
                            choice.count == 0 ? PURPOSE_ALTERNATIVE : PURPOSE_NESTING);
            }
        }
    }
}

// The plain forms have one optional element at a time, so they cannot show two in the wrong order.
static void add_full_forms(Generator *generator, AlternativeNumber number) {
    const WrittenAlternative *written = &generator->written[number];
    unsigned count = 0;
    for (uint16_t i = 0; i < written->length; i++) {
        count += element_cost(generator, written->elements[i]) < TOKEN_COST;
    }
    for (uint16_t left_out = 0; left_out <= written->length && count >= 2; left_out++) {
        if (left_out == written->length ||
            (count > 2 && element_cost(generator, written->elements[left_out]) < TOKEN_COST)) {
            add_program(generator, &(Choice){number, .element = left_out, .is_full = true},
                        PURPOSE_NESTING);
        }
    }
}

static void add_fillings(Generator *generator, AlternativeNumber number, unsigned miss_count) {
    for (uint16_t i = 0; i < generator->written[number].length && has_room(generator); i++) {
        const WrittenElement element = generator->written[number].elements[i];
        Choice choice = {number, .element = i, .count = 1};
        const bool is_wrapper = generator->written[number].length == 1 &&
                                element.repetition == REPEAT_ONCE &&
                                element.symbol >= generator->reader->kind_count;
        // In a list, each filling also comes before another item, and after one.
        for (unsigned way = is_wrapper; way < (is_list(element.repetition) ? 3U : 1U); way++) {
            g_autofree bool *is_visited = g_new0(bool, generator->reader->automaton->symbol_count);
            choice.count = way > 0 ? 2 : 1;
            choice.place = way / 2;
            add_nestings(generator, &choice, &choice.inner, element.symbol, is_visited);
        }
        for (unsigned n = 0; n < miss_count; n++) {
            add_near_miss(generator, choice);
        }
    }
}

static void add_all_alternatives(Generator *generator, unsigned miss_count) {
    const Automaton *automaton = generator->reader->automaton;
    Numbers usable = {0};
    for (uint32_t symbol = 0; symbol < automaton->symbol_count; symbol++) {
        FOR_EACH (const uint32_t, number, generator->symbols[symbol].alternatives) {
            APPEND(generator->arena, usable, *number);
            add_plain_forms(generator, (AlternativeNumber)*number);
            add_full_forms(generator, (AlternativeNumber)*number);
        }
    }
    FOR_EACH (const uint32_t, number, usable) {
        add_fillings(generator, (AlternativeNumber)*number, miss_count);
    }
    generator->varies_spellings = true;
    for (unsigned i = 0; i < RANDOM_PROGRAMS && usable.count > 0; i++) {
        const SymbolNumber left = generator->written[usable.items[i % usable.count]].left;
        add_program(generator, random_choice(generator, left, 16), PURPOSE_OTHER);
    }
}

static void add_token_pairs(Generator *generator) {
    const uint32_t count = generator->reader->kind_count;
    for (uint32_t pair = 0; pair < count * count && has_room(generator); pair++) {
        const SymbolNumber kinds[] = {(SymbolNumber)(pair / count), (SymbolNumber)(pair % count)};
        begin_program(generator, PURPOSE_TIGHT);
        expand_cheapest(generator, generator->reader->traits[kinds[0]].is_piece ? 0 : kinds[0]);
        expand_cheapest(generator, generator->reader->traits[kinds[1]].is_piece ? 0 : kinds[1]);
        generator->program.focus = (Span){0, (uint32_t)generator->text->len};
        end_program(generator);
    }
}

Programs derive_programs(const Reader *reader, TestWords words, unsigned miss_count, Arena *arena) {
    const Automaton *automaton = reader->automaton;
    g_autoptr(GString) text = g_string_new(NULL);
    Generator generator = {
        .reader = reader,
        .symbols = ARENA_ARRAY(arena, SymbolFacts,
                               (automaton ? automaton->symbol_count : reader->kind_count)),
        .arena = arena,
        .text = text,
    };
    choose_spellings(&generator, words);
    if (automaton) {
        generator.written = automaton->alternatives;
        generator.costs = ARENA_ARRAY(arena, uint32_t, automaton->alternative_count);
        find_costs(&generator);
        add_all_alternatives(&generator, miss_count);
    } else {
        add_token_pairs(&generator);
    }
    return generator.programs;
}
