// Right programs that their parser refuses. To find the alternative to blame, we look for a repair:
// the small edit of their grammar that mends the shortest such program and the most others. All
// that it mends is one finding. The edit then stays, so the faults behind it are found too.
// Building tables for each edit would be slow, so edits are tried with a recogniser.
#include "tools/grader/comparison.h"
#include "tools/grader/recogniser.h"

enum {
    MAX_ELEMENTS = 24, // of an alternative that is edited
    SAMPLE_SIZE = 24,
    MAX_REFUSED = 200,
    // The cost of a program that is still refused at the same token as the first, or of a wrong one
    // that an edit lets through. Another failure that it leaves costs 1.
    HEAVY = 128,
};

typedef LIST_OF(Sentence) Sentences;

typedef struct {
    Rule *rule;
    WrittenElement elements[MAX_ELEMENTS + 1];
    uint16_t length;
    uint32_t shared_at; // the element that changes in its siblings too, counting from 1; or 0
    bool is_copy;       // a new alternative, made from one that has another token
    uint32_t cost;      // of the programs that it leaves wrong or breaks
} Repair;

typedef struct {
    Comparison *comparison;
    Recogniser recogniser;
    Sentences failing;                 // a sample; the first must be mended
    Sentences refused;                 // wrong programs, which an edit should not let through
    Sentences *passing;                // by alternative: a sample of the programs that use it
    Positions phrases[MAX_TOKENS + 1]; // the phrase_ends of the first failing program
    bool *is_alike;                    // by symbol: a token that we treat much as the refused one
    Repair best;
} Repairer;

// ---- The search for an edit

static Rules *rules_of(const Repairer *repairer, uint32_t symbol) {
    return &repairer->recogniser.rules[symbol];
}

static bool is_mended(Repairer *repairer, const Sentence *sentence) {
    return gives_right_verdict(&repairer->recogniser, sentence);
}

// A new alternative can be made to take anything, so it beats a change only on what weighs heavily.
// Of equal new ones, the better is a copy, or else in a larger production, or else shorter. Of
// equal changes, it is in an alternative that no right program could use, or else came first.
static bool is_better(const Repairer *repairer, const Repair *edit) {
    const Repair *best = &repairer->best;
    if (!best->rule || !edit->rule->number != !best->rule->number) {
        return !best->rule || edit->cost / HEAVY < best->cost / HEAVY;
    }
    if (edit->cost != best->cost) {
        return edit->cost < best->cost;
    }
    if (edit->is_copy != best->is_copy) {
        return edit->is_copy;
    }
    if (!edit->rule->number) {
        const uint32_t size = rules_of(repairer, edit->rule->written.left)->count;
        const uint32_t best_size = rules_of(repairer, best->rule->written.left)->count;
        return size != best_size ? size > best_size : edit->length <= best->length;
    }
    return repairer->passing[edit->rule->number].count == 0 &&
           repairer->passing[best->rule->number].count > 0;
}

static SymbolNumber refused_token(const Sentence *sentence) {
    return sentence->kinds[MIN(sentence->stop, MAX_TOKENS - 1)];
}

// Siblings tend to share a mistake, as when `sum + term` and `sum - term` both begin with `term`.
static void apply(Repairer *repairer, Repair *edit) {
    const WrittenAlternative old = edit->rule->written;
    const uint32_t at = edit->shared_at - 1;
    FOR_EACH (Rule, rule, *rules_of(repairer, old.left)) {
        if (edit->shared_at && rule->written.length == old.length &&
            rule->written.elements[at].symbol == old.elements[at].symbol) {
            WrittenElement *elements = (WrittenElement *)arena_copy(
                &repairer->comparison->arena, (const char *)rule->written.elements,
                old.length * sizeof *elements);
            elements[at].symbol = edit->elements[at].symbol;
            rule->written.elements = elements;
        }
    }
    edit->rule->written.elements = edit->elements;
    edit->rule->written.length = edit->length;
}

// An edit with ANY_SYMBOL only tells whether it is worth trying real symbols there. True if it
// mends the first program.
static bool try_edit(Repairer *repairer, Repair edit, bool is_real) {
    const Rule original = *edit.rule;
    Rule *siblings = rules_of(repairer, original.written.left)->items;
    const size_t size =
        edit.shared_at ? rules_of(repairer, original.written.left)->count * sizeof(Rule) : 0;
    g_autofree Rule *saved = g_memdup2(siblings, size);
    apply(repairer, &edit);
    const bool mends = is_mended(repairer, repairer->failing.items);
    // A cycle mends much, but is no grammar that an author could have meant.
    const bool counts = mends && is_real && !makes_cycle(&repairer->recogniser, edit.rule->written);
    FOR_EACH (const Sentence, each, repairer->failing) {
        if (counts && is_better(repairer, &edit) && !is_mended(repairer, each)) {
            edit.cost +=
                each->is_right && refused_token(each) == refused_token(repairer->failing.items)
                    ? HEAVY
                    : 1;
        }
    }
    FOR_EACH (const Sentence, each, repairer->passing[original.number]) {
        edit.cost += counts && is_better(repairer, &edit) && !is_mended(repairer, each)
                         ? SAMPLE_SIZE * HEAVY
                         : 0;
    }
    FOR_EACH (const Sentence, each, repairer->refused) {
        edit.cost += counts && is_better(repairer, &edit) && !is_mended(repairer, each) ? HEAVY : 0;
    }
    repairer->best = counts && is_better(repairer, &edit) ? edit : repairer->best;
    if (saved) {
        memcpy(siblings, saved, size);
    }
    *edit.rule = original;
    return mends;
}

// `rule`, with `added` elements in the place of `removed` ones at `at`.
static Repair edited(Rule *rule, uint32_t at, uint32_t removed, const WrittenElement *added,
                     uint32_t count) {
    Repair edit = {.rule = rule};
    for (uint32_t i = 0; i + removed < rule->written.length + count; i++) {
        const WrittenElement *old = rule->written.elements;
        edit.elements[edit.length++] = i < at           ? old[i]
                                       : i < at + count ? added[i - at]
                                                        : old[i - count + removed];
    }
    return edit;
}

static void try_symbols(Repairer *repairer, Rule *rule, uint32_t at, uint32_t removed,
                        Repetition repetition) {
    if (try_edit(repairer, edited(rule, at, removed, &(WrittenElement){ANY_SYMBOL, REPEAT_STAR}, 1),
                 false)) {
        for (SymbolNumber symbol = FIRST_OWN_SYMBOL;
             symbol < repairer->recogniser.automaton->symbol_count; symbol++) {
            Repair edit = edited(rule, at, removed, &(WrittenElement){symbol, repetition}, 1);
            if (try_edit(repairer, edit, true) && removed) {
                edit.shared_at = at + 1;
                try_edit(repairer, edit, true);
            }
        }
    }
}

// A new alternative, of the tokens around the one that is refused, unless they are a phrase
// already.
static void try_tokens(Repairer *repairer, Rule *spare) {
    const Sentence *sentence = repairer->failing.items;
    const bool is_possible = try_edit(
        repairer, edited(spare, 0, 0, &(WrittenElement){ANY_SYMBOL, REPEAT_STAR}, 1), false);
    for (uint16_t length = 0; is_possible && length <= MIN(sentence->count, MAX_ELEMENTS);
         length++) {
        for (uint32_t first = sentence->stop - MIN(length, sentence->stop);
             first <= sentence->stop && first + length <= sentence->count; first++) {
            Repair edit = {spare, .length = length};
            for (uint16_t i = 0; i < length; i++) {
                edit.elements[i].symbol = sentence->kinds[first + i];
            }
            if (length == 0 || !(repairer->phrases[first] >> (first + length) & 1)) {
                try_edit(repairer, edit, true);
            }
        }
    }
}

// A new alternative like one that is there, as `sum - term` is like `sum + term`.
static void try_copies(Repairer *repairer, Rule *spare) {
    const WrittenElement refused = {refused_token(repairer->failing.items), REPEAT_ONCE};
    FOR_EACH (Rule, model, *rules_of(repairer, spare->written.left)) {
        for (uint32_t at = 0; at < model->written.length && model->written.length <= MAX_ELEMENTS;
             at++) {
            if (repairer->is_alike[model->written.elements[at].symbol]) {
                Repair edit = edited(model, at, 1, &refused, 1);
                edit.rule = spare;
                edit.is_copy = true;
                try_edit(repairer, edit, true);
            }
        }
    }
}

typedef enum { // the likeliest first
    EDIT_REPETITION,
    EDIT_REMOVE_OR_MOVE,
    EDIT_REPLACE,
    EDIT_INSERT,
    EDIT_INSERT_LIST,
    EDIT_NEW_ALTERNATIVE,
} EditKind;

static void try_kind(Repairer *repairer, Rule *rule, uint32_t at, EditKind kind) {
    const uint32_t length = rule->written.length;
    if (!rule->number) {
        if (kind == EDIT_NEW_ALTERNATIVE) {
            try_symbols(repairer, rule, 0, 0, REPEAT_ONCE);
            try_tokens(repairer, rule);
            try_copies(repairer, rule);
        }
    } else if (kind == EDIT_INSERT || kind == EDIT_INSERT_LIST) {
        try_symbols(repairer, rule, at, 0, kind == EDIT_INSERT ? REPEAT_ONCE : REPEAT_STAR);
    } else if (at < length && kind == EDIT_REPLACE) {
        try_symbols(repairer, rule, at, 1, rule->written.elements[at].repetition);
    } else if (at < length && kind == EDIT_REPETITION) {
        for (WrittenElement each = {rule->written.elements[at].symbol, REPEAT_ONCE};
             each.repetition <= REPEAT_PLUS; each.repetition++) {
            try_edit(repairer, edited(rule, at, 1, &each, 1), true);
        }
    } else if (at < length && kind == EDIT_REMOVE_OR_MOVE) {
        try_edit(repairer, edited(rule, at, 1, NULL, 0), true);
        for (uint32_t other = at + 1; other < length; other++) {
            Repair edit = edited(rule, at, 1, &rule->written.elements[other], 1);
            edit.elements[other] = rule->written.elements[at];
            try_edit(repairer, edit, true);
        }
    }
}

static void find_best_edit(Repairer *repairer) {
    typedef struct {
        Rule *rule;
        uint32_t at;
    } EditSite;
    LIST_OF(EditSite) sites = {0};
    for (int is_after = 0; is_after < 2; is_after++) { // only where the recogniser gets to
        for (uint32_t symbol = 0; symbol < repairer->recogniser.automaton->symbol_count; symbol++) {
            FOR_EACH (Rule, rule, *rules_of(repairer, symbol)) {
                const uint32_t count = rule->written.elements
                                           ? rule->reached
                                           : rules_of(repairer, symbol)->items->reached > 0;
                for (uint32_t at = 0; is_after && at < count && rule->written.length < MAX_ELEMENTS;
                     at++) {
                    APPEND(&repairer->comparison->arena, sites, (EditSite){rule, at});
                }
                rule->reached *= (uint32_t)is_after;
            }
        }
        is_mended(repairer, repairer->failing.items);
    }
    for (uint32_t start = 0; start <= MAX_TOKENS; start++) {
        repairer->phrases[start] = phrase_ends(&repairer->recogniser, start);
    }
    repairer->best = (Repair){0};
    for (EditKind kind = EDIT_REPETITION; kind <= EDIT_NEW_ALTERNATIVE; kind++) {
        FOR_EACH (const EditSite, site, sites) {
            try_kind(repairer, site->rule, site->at, kind);
        }
    }
}

// A new alternative has the tokens of just one program. To stand for all that the missing one would
// take, it keeps only its first fixed token, with anything after it, and before it if need be.
static void keep_edit(Repairer *repairer, Repair edit) {
    Arena *arena = &repairer->comparison->arena;
    const Reader *reader = repairer->comparison->reader;
    const WrittenElement anything = {ANY_SYMBOL, REPEAT_STAR};
    if (!edit.rule->number && !edit.is_copy && edit.length > 1) {
        uint32_t key = 0;
        while (key < edit.length - 1U && !reader->traits[edit.elements[key].symbol].is_fixed) {
            key++;
        }
        const WrittenElement pattern[] = {anything, edit.elements[key], anything};
        edit = edited(edit.rule, 0, 0, pattern + (key == 0), 3 - (key == 0));
    }
    const Rule spare = *edit.rule;
    Repair *kept = ARENA_NEW(arena, Repair);
    *kept = edit;
    apply(repairer, kept);
    if (!spare.written.elements) {
        APPEND(arena, *rules_of(repairer, spare.written.left), spare);
    }
}

// ---- From results to findings

static Sentence sentence_of(Reader *reader, const Result *result) {
    Sentence sentence = {.is_right = result->test->is_right};
    scan_text(reader, result->test->program.text, 0);
    for (guint i = 0; i + 1 < reader->pieces->len && sentence.count <= MAX_TOKENS; i++) {
        const Token token = g_array_index(reader->pieces, Token, i);
        if (token.symbol < FIRST_OWN_SYMBOL || !token_of(reader, token.symbol)->is_ignored) {
            sentence.kinds[MIN(sentence.count, MAX_TOKENS - 1)] = token.symbol;
            sentence.count++;
            sentence.stop += token.span.start < result->stop.start;
        }
    }
    return sentence;
}

// The shortest few, ever fewer of the rest, and the first to stop in each state.
static void sample_failures(Repairer *repairer, const Result *first) {
    Comparison *comparison = repairer->comparison;
    repairer->failing = (Sentences){0};
    APPEND(&comparison->arena, repairer->failing, sentence_of(comparison->reader, first));
    for (int is_right = 1; is_right >= 0; is_right--) {
        uint32_t seen = 0;
        uint32_t next = 0;
        bool *has_stopped =
            ARENA_ARRAY(&comparison->arena, bool, repairer->recogniser.automaton->state_count);
        FOR_EACH (const Result, result, comparison->results) {
            if (!is_unexplained(result) || result->test->is_right != is_right) {
                continue;
            }
            const bool is_next = result->test->program.purpose != PURPOSE_WORD && seen++ == next;
            if (is_next ||
                (!has_stopped[result->state] && repairer->failing.count < 2 * SAMPLE_SIZE)) {
                APPEND(&comparison->arena, repairer->failing,
                       sentence_of(comparison->reader, result));
                has_stopped[result->state] = true;
            }
            next += is_next ? 1 + next / 2 : 0;
        }
    }
}

static void mark_tokens(Reader *reader, const char *text, bool *is_marked) {
    const Reading reading = scan_text(reader, text, 0);
    FOR_EACH (const Lexeme, lexeme, reading.lexemes) {
        is_marked[lexeme->kind] = true;
    }
}

// Their tokens that we put in the family of the refused one, or on its level of operators.
static bool *tokens_like_the_refused(Comparison *comparison, const Result *result) {
    const Reference *reference = comparison->reference;
    Arena *arena = &comparison->arena;
    bool *is_alike = ARENA_ARRAY(arena, bool, comparison->reader->automaton->symbol_count);
    const Lexeme *refused = lexeme_at(result->test->lexemes, result->stop.start);
    const uint32_t family = refused ? reference->parts.items[refused->kind].family : 0;
    FOR_EACH (const Part, part, reference->parts) {
        if (family && part->family == family && part->example) {
            mark_tokens(comparison->reader, part->example, is_alike);
        }
    }
    const char *word = excerpt(arena, result->test->program.text, result->stop);
    FOR_EACH (const Case, test, reference->cases) {
        const char *text = test->program.text;
        if (test->grouping.kind == GROUPING_ASSOCIATIVITY &&
            g_str_equal(word, excerpt(arena, text, test->grouping.first))) {
            mark_tokens(comparison->reader, excerpt(arena, text, test->grouping.second), is_alike);
        }
    }
    return is_alike;
}

static Repairer new_repairer(Comparison *comparison) {
    Arena *arena = &comparison->arena;
    Reader *reader = comparison->reader;
    const Automaton *automaton = reader->automaton;
    Repairer repairer = {comparison, recogniser_open(reader, arena),
                         .passing = ARENA_ARRAY(arena, Sentences, automaton->alternative_count)};
    // An edit must not break the first program that uses the alternative in each way.
    for (uint32_t feature = 0; feature < comparison->features.count; feature++) {
        const Feature *each = &comparison->features.items[feature];
        if (each->first_pass && repairer.passing[each->alternative].count < SAMPLE_SIZE) {
            APPEND(arena, repairer.passing[each->alternative],
                   sentence_of(reader, each->first_pass));
        }
    }
    FOR_EACH (const Result, result, comparison->results) {
        const Case *test = result->test;
        if (!test->is_right && !result->is_accepted && test->program.part &&
            test->program.purpose <= PURPOSE_NESTING && repairer.refused.count < MAX_REFUSED) {
            APPEND(arena, repairer.refused, sentence_of(reader, result));
        }
    }
    return repairer;
}

// With no edit to go by, it is the first alternative in the state where their parser stops.
static Blame blame_for(Repairer *repairer, const Result *result) {
    Comparison *comparison = repairer->comparison;
    Reader *reader = comparison->reader;
    const Rule *rule = repairer->best.rule;
    const Reading reading = read_text(reader, result->test->program.text);
    const Item item =
        *repairer->recogniser.automaton->states[reader->driver.frames[reading.stack].state].items;
    const uint32_t stopped_in =
        repairer->recogniser.automaton->rules[item.rule].origin->alternative;
    const uint32_t number = rule                                 ? rule->number
                            : alternative_of(reader, stopped_in) ? stopped_in
                                                                 : 1;
    const char *stop = excerpt(&comparison->arena, result->test->program.text, reading.stop);
    if (rule && !number) {
        const Word name = reader->sable->parser->productions[rule->written.left]->name;
        return (Blame){CAUSE_NO_ALTERNATIVE, name.span, .words = {name.text, *stop ? stop : "EOF"}};
    }
    return (Blame){*stop ? CAUSE_REFUSED : CAUSE_REFUSED_AT_END,
                   alternative_of(reader, number)->span,
                   .words = {alternative_name(comparison, reader, number), stop}};
}

// Gives the finding of `first` to all that the edit mends, or if none was found, to all refusals.
// Programs that stop with one stack at one token are taken to share a fate. Of the mended ones, the
// one made for the shortest phrase tells which of our alternatives the fault is about.
static uint32_t explain_mended(Repairer *repairer, Result *first) {
    Comparison *comparison = repairer->comparison;
    g_autoptr(GHashTable) mended = g_hash_table_new(NULL, NULL);
    const Program *least = NULL;
    FOR_EACH (Result, result, comparison->results) {
        if (result != first && !is_unexplained(result)) {
            continue;
        }
        const Program *program = &result->test->program;
        const Sentence sentence = sentence_of(comparison->reader, result);
        gpointer stop = GUINT_TO_POINTER(mix(result->stack_hash, refused_token(&sentence)));
        const bool is_alike =
            sentence.is_right && (g_hash_table_contains(mended, stop) || result == first ||
                                  is_exhausted(&repairer->recogniser));
        if (is_alike || (repairer->best.rule && is_mended(repairer, &sentence))) {
            result->finding = first->finding;
        }
        if (result->finding && sentence.is_right) {
            g_hash_table_add(mended, stop);
            const bool tells = program->part && program->purpose <= PURPOSE_NESTING;
            least = tells && (!least || span_length(program->focus) <= span_length(least->focus))
                        ? program
                        : least;
        }
    }
    return least ? least->part : 0;
}

// A random program has many parts. If it is all that is left, it most likely shows what an earlier
// repair has missed, and no new fault.
void find_refusals(Comparison *comparison) {
    Repairer repairer = {0};
    uint32_t latest = 0;
    for (int is_random = 0; is_random < 2; is_random++) {
        FOR_EACH (Result, result, comparison->results) {
            if (!is_unexplained(result) || !result->test->is_right ||
                (result->test->program.purpose == PURPOSE_OTHER) != is_random) {
                continue;
            }
            if (is_random && latest) {
                result->finding = latest;
                continue;
            }
            repairer = repairer.comparison ? repairer : new_repairer(comparison);
            sample_failures(&repairer, result);
            repairer.is_alike = tokens_like_the_refused(comparison, result);
            find_best_edit(&repairer);
            const Blame blame = blame_for(&repairer, result);
            if (repairer.best.rule) {
                keep_edit(&repairer, repairer.best);
            }
            add_finding(comparison, result, blame);
            set_subject(comparison, result, explain_mended(&repairer, result), false);
            latest = result->finding;
        }
    }
}
