// Random bytes seldom get past the parser, so most mutations here move whole tokens.
#include "tests/fuzz/target.h"

#include "grammar/front_end.h"
#include "languages/registry.h"

static guint below(GRand *random, guint limit) {
    return (guint)g_rand_int_range(random, 0, (gint32)limit);
}

static Token token_at(const GArray *tokens, guint index) {
    return g_array_index(tokens, Token, MIN(index, tokens->len - 1));
}

// The next token of this kind from `from` on, wrapping around. There must be one.
static guint find_kind(const GArray *tokens, guint from, SymbolNumber kind) {
    while (token_at(tokens, from % tokens->len).symbol != kind) {
        from++;
    }
    return from % tokens->len;
}

// Replaces a run of tokens with another that starts and ends with tokens of the same kinds,
// and so stands a good chance of being the same construct.
static void transplant(GString *text, const Source *source, const GArray *tokens, GRand *random) {
    const guint first = below(random, tokens->len);
    const guint last = g_rand_boolean(random) ? first : first + below(random, 12);
    const guint donor_first =
        find_kind(tokens, below(random, tokens->len), token_at(tokens, first).symbol);
    const guint donor_last = find_kind(tokens, donor_first, token_at(tokens, last).symbol);

    const uint32_t start = token_at(tokens, first).span.start;
    const uint32_t donor_start = token_at(tokens, donor_first).span.start;
    const uint32_t donor_end = token_at(tokens, MAX(donor_first, donor_last)).span.end;
    g_string_append_len(text, source->text, start);
    g_string_append_len(text, source->text + donor_start, donor_end - donor_start);
    g_string_append(text, source->text + token_at(tokens, last).span.end);
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed) {
    g_autoptr(Source) source = seed % 3 == 0 ? NULL : source_from_data(data, size);
    g_autoptr(GString) mutant = g_string_new(NULL);
    if (source) {
        g_autoptr(Unit) unit = unit_new(language_named(FUZZED_LANGUAGE), source, LOCALE_ENGLISH);
        g_autoptr(GArray) tokens = scan_unit(unit, COMMENTS_AUTOMATIC);
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        if (tokens->len > 0) {
            transplant(mutant, source, tokens, random);
        }
    }
    if (mutant->len == 0 || mutant->len > max_size) {
        return LLVMFuzzerMutate(data, size, max_size);
    }
    memcpy(data, mutant->str, mutant->len);
    return mutant->len;
}
