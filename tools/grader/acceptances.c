// Wrong programs that their parser accepts. The alternative to blame is found by spectrum-based
// fault localisation. A *feature* is one way to use an alternative, and it is suspect if no right
// program has it. The shortest wrong program blames the alternative that has suspects in the most
// others, and those are all one finding.
#include "tools/grader/comparison.h"

enum {
    MOST_REPEATS = 3 // a longer list is no new feature
};

static void add_feature(Comparison *comparison, Result *result, const Phrase *owner,
                        uint32_t element, uint32_t filling) {
    gpointer key = GUINT_TO_POINTER(mix(mix(mix(1, owner->alternative), element), filling));
    uint32_t number = GPOINTER_TO_UINT(g_hash_table_lookup(comparison->feature_numbers, key));
    if (!number) {
        APPEND(&comparison->arena, comparison->features,
               (Feature){owner->alternative, .inner = filling > MOST_REPEATS
                                                          ? filling - MOST_REPEATS
                                                          : owner->alternative});
        number = comparison->features.count;
        g_hash_table_insert(comparison->feature_numbers, key, GUINT_TO_POINTER(number));
    }
    Feature *feature = &comparison->features.items[number - 1];
    if (!result->test->is_right) {
        APPEND(&comparison->arena, result->features, number - 1);
    } else if (!feature->first_pass) {
        feature->first_pass = result;
    }
}

// It adds a name, and no text, to the one phrase in it.
static bool is_wrapper(const Phrase *phrase) {
    unsigned count = 0;
    for (const Phrase *child = phrase->first_child; child; child = child->next_sibling) {
        count += !child->alternative ? 2 : span_length(child->span) > 0;
    }
    return count == 1;
}

// The features of a phrase are how often each of its elements is filled, and its place in each
// phrase above it, up to the first that is no wrapper.
static void add_features(Comparison *comparison, Result *result, const Phrase *phrase) {
    const WrittenAlternative *written = comparison->reader->automaton->alternatives;
    const Phrase *child = phrase->first_child;
    add_feature(comparison, result, phrase, UINT16_MAX, 0);
    for (uint16_t i = 0; i < written[phrase->alternative].length; i++) {
        uint32_t count = 0;
        for (; child && child->element == i; child = child->next_sibling) {
            count = MIN(count + 1, MOST_REPEATS);
        }
        if (written[phrase->alternative].elements[i].repetition != REPEAT_ONCE) {
            add_feature(comparison, result, phrase, i, count);
        }
    }
    for (child = is_wrapper(phrase) ? NULL : phrase; child && child->parent;
         child = is_wrapper(child->parent) ? child->parent : NULL) {
        add_feature(comparison, result, child->parent, child->element,
                    MOST_REPEATS + phrase->alternative);
    }
}

void collect_features(Comparison *comparison) {
    comparison->feature_numbers = g_hash_table_new(NULL, NULL);
    FOR_EACH (Result, result, comparison->results) {
        Reading reading = result->is_accepted
                              ? read_text(comparison->reader, result->test->program.text)
                              : (Reading){0};
        for (const Phrase *phrase = read_phrases(comparison->reader, &reading); phrase;
             phrase = phrase->next) {
            if (phrase->alternative) {
                add_features(comparison, result, phrase);
            }
        }
    }
    g_clear_pointer(&comparison->feature_numbers, g_hash_table_unref);
}

// The alternatives that have suspects in the program, each once, the innermost first. After them
// come those that stand in a suspect place, since one may be misplaced in many.
static Numbers suspects_in(Comparison *comparison, const Result *result) {
    const uint32_t count = result->features.count;
    Numbers suspects = {0};
    for (uint32_t i = 0; i < 2 * count; i++) {
        const Feature *feature =
            &comparison->features.items[result->features.items[i < count ? i : i - count]];
        const uint32_t suspect = i < count ? feature->alternative : feature->inner;
        bool is_new = !feature->first_pass;
        FOR_EACH (const uint32_t, known, suspects) {
            is_new &= *known != suspect;
        }
        if (is_new) {
            APPEND(&comparison->arena, suspects, suspect);
        }
    }
    return suspects;
}

// With no suspect, it is one that has been blamed, or else the one that joins the mistake to the
// text before it.
static uint32_t alternative_to_blame(Comparison *comparison, const Result *result,
                                     const uint32_t *counts, const bool *is_blamed) {
    uint32_t best = 0;
    FOR_EACH (const uint32_t, suspect, result->features) {
        best = !is_blamed[best] && (is_blamed[*suspect] || counts[*suspect] > counts[best])
                   ? *suspect
                   : best;
    }
    if (best) {
        return best;
    }
    Reading reading = read_text(comparison->reader, result->test->program.text);
    for (const Phrase *phrase = read_phrases(comparison->reader, &reading); phrase;
         phrase = phrase->next) {
        best = is_blamed[phrase->alternative] ? phrase->alternative : best;
    }
    const uint32_t stop = result->test->stop.start;
    const Phrase *joint = token_phrase_at(&reading, stop);
    while (joint && joint->parent && (!joint->alternative || joint->span.start >= stop)) {
        joint = joint->parent;
    }
    if (!best) {
        best = joint ? joint->alternative : 1;
    }
    return best;
}

void find_acceptances(Comparison *comparison) {
    const Reader *reader = comparison->reader;
    uint32_t *counts =
        ARENA_ARRAY(&comparison->arena, uint32_t, reader->automaton->alternative_count);
    bool *is_blamed = ARENA_ARRAY(&comparison->arena, bool, reader->automaton->alternative_count);
    FOR_EACH (Result, result, comparison->results) {
        result->features = is_unexplained(result) ? suspects_in(comparison, result) : (Numbers){0};
        FOR_EACH (const uint32_t, suspect, result->features) {
            counts[*suspect]++;
        }
    }
    for (int has_suspects = 1; has_suspects >= 0; has_suspects--) {
        FOR_EACH (Result, result, comparison->results) {
            const Case *test = result->test;
            if (!is_unexplained(result) || (result->features.count > 0) != has_suspects) {
                continue;
            }
            const uint32_t number = alternative_to_blame(comparison, result, counts, is_blamed);
            const char *mistake = excerpt(&comparison->arena, test->program.text, test->stop);
            const char *column =
                arena_printf(&comparison->arena, "%ld",
                             g_utf8_strlen(test->program.text, (gssize)test->stop.start) + 1);
            is_blamed[number] = true;
            add_finding(
                comparison, result,
                (Blame){*mistake ? CAUSE_ACCEPTED : CAUSE_ACCEPTED_UNFINISHED,
                        alternative_of(reader, number)->span,
                        .words = {alternative_name(comparison, reader, number), mistake, column}});
        }
    }
}
