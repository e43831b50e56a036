// Thompson's construction. Each form of regular expression becomes a small piece of automaton, made
// of the pieces of its parts. We build from right to left: a piece is told the state that follows
// it and returns the state that enters it, so no two pieces have to be joined afterwards. A helper
// is built anew at each use, since what follows it differs.
#include "sable/scanner/thompson.h"

// Helpers that each use the one before twice double in size, so the work needs a limit.
enum {
    MAX_STEPS = 500000
};

enum {
    FAIL_STATE
};

typedef struct {
    Nfa nfa;
    GHashTable *sets; // from a Regex to its CharacterSet, so that each is worked out once
    uint32_t steps;
} Construction;

static bool is_too_large(const Construction *construction) {
    return construction->steps >= MAX_STEPS;
}

static uint32_t add_state(Construction *construction, NfaState state) {
    construction->steps++;
    APPEND(&construction->nfa.arena, construction->nfa.states, state);
    return construction->nfa.states.count - 1;
}

static uint32_t either(Construction *construction, uint32_t one, uint32_t other) {
    if (one == FAIL_STATE) {
        return other;
    }
    return add_state(construction, (NfaState){NFA_SPLIT, .next = one, .other = other});
}

static uint32_t build_range(Construction *construction, CharacterRange range, uint32_t next) {
    return add_state(construction, (NfaState){NFA_CHARACTER, .range = range, .next = next});
}

static CharacterSet set_of(Construction *construction, const Regex *regex) {
    CharacterSet *set = g_hash_table_lookup(construction->sets, regex);
    if (set || is_too_large(construction)) {
        return set ? *set : (CharacterSet){0};
    }
    Arena *arena = &construction->nfa.arena;
    set = ARENA_NEW(arena, CharacterSet);
    if (regex->kind == REGEX_RANGE) {
        *set = set_of_range(arena, regex->first, regex->last);
    } else if (regex->kind == REGEX_HELPER) {
        *set = set_of(construction, &regex->helper->regex);
    } else {
        const CharacterSet a = set_of(construction, &regex->parts.items[0]);
        const CharacterSet b = set_of(construction, &regex->parts.items[1]);
        *set = regex->kind == REGEX_UNION ? set_union(arena, a, b) : set_difference(arena, a, b);
        construction->steps += a.count + b.count;
    }
    g_hash_table_insert(construction->sets, (Regex *)regex, set);
    return *set;
}

static uint32_t build_set(Construction *construction, const Regex *regex, uint32_t next) {
    const CharacterSet set = set_of(construction, regex);
    uint32_t entry = FAIL_STATE;
    FOR_EACH (const CharacterRange, range, set) {
        entry = either(construction, entry, build_range(construction, *range, next));
    }
    return entry;
}

static uint32_t build(Construction *construction, const Regex *regex, uint32_t next);

static uint32_t build_repeat(Construction *construction, const Regex *regex, uint32_t next) {
    if (regex->repetition == REPEAT_OPTIONAL) {
        return either(construction, build(construction, regex->parts.items, next), next);
    }
    const uint32_t loop = add_state(construction, (NfaState){NFA_SPLIT, .next = next});
    const uint32_t body = build(construction, regex->parts.items, loop);
    construction->nfa.states.items[loop].other = body;
    return regex->repetition == REPEAT_STAR ? loop : body;
}

static uint32_t build(Construction *construction, const Regex *regex, uint32_t next) {
    if (is_too_large(construction)) {
        return FAIL_STATE;
    }
    construction->steps++;
    uint32_t entry = next;
    switch (regex->kind) {
    case REGEX_RANGE:
        entry = build_range(construction, (CharacterRange){regex->first, regex->last}, next);
        break;
    case REGEX_UNION:
    case REGEX_DIFFERENCE:
        entry = build_set(construction, regex, next);
        break;
    case REGEX_STRING:
        for (uint32_t i = regex->characters.count; i-- > 0 && !is_too_large(construction);) {
            const uint16_t character = regex->characters.items[i];
            entry = build_range(construction, (CharacterRange){character, character}, entry);
        }
        break;
    case REGEX_HELPER:
        entry = build(construction, &regex->helper->regex, next);
        break;
    case REGEX_SEQUENCE:
        for (uint32_t i = regex->parts.count; i-- > 0;) {
            entry = build(construction, &regex->parts.items[i], entry);
        }
        break;
    case REGEX_CHOICE:
        entry = FAIL_STATE;
        FOR_EACH (const Regex, part, regex->parts) {
            entry = either(construction, entry, build(construction, part, next));
        }
        break;
    case REGEX_REPEAT:
        entry = build_repeat(construction, regex, next);
        break;
    }
    return entry;
}

Nfa thompson_construction(const Grammar *grammar) {
    g_autoptr(GHashTable) sets = g_hash_table_new(NULL, NULL);
    Construction construction = {.sets = sets};
    add_state(&construction, (NfaState){.kind = NFA_FAIL});
    FOR_EACH (const TokenDefinition, token, grammar->tokens) {
        const uint32_t end = add_state(&construction, (NfaState){NFA_ACCEPT, .token = token});
        const uint32_t start = build(&construction, &token->regex, end);
        APPEND(&construction.nfa.arena, construction.nfa.starts, start);
        if (is_too_large(&construction)) {
            construction.nfa.too_large = token;
            break;
        }
    }
    return construction.nfa;
}
