// Breadth-first search of the DFA. Each state records the state and the character from which it was
// first reached. Following those records back to a start spells a shortest text, in reverse.
#include "sable/scanner/shortest_texts.h"

// From the best to show to the worst.
static const CharacterRange preferences[] = {
    {'a', 'z'},   {'1', '9'},   {'0', '0'},     {'A', 'Z'},          {'!', '~'}, {' ', ' '},
    {'\n', '\n'}, {'\t', '\t'}, {0xC0, 0xD7FF}, {1, LAST_CHARACTER}, {0, 0},
};

static const CharacterRange *preference_of(CharacterRange range) {
    const CharacterRange *preference = preferences;
    while (preference->last < range.first || range.last < preference->first) {
        preference++;
    }
    return preference;
}

uint16_t most_readable_character(CharacterRange range) {
    return MAX(range.first, preference_of(range)->first);
}

// One character of each class, the most readable first.
static uint16_t *sample_characters(const Dfa *dfa, Arena *arena) {
    uint16_t *characters = ARENA_ARRAY(arena, uint16_t, dfa->class_count);
    uint32_t count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(preferences); i++) {
        for (uint32_t c = 0; c < dfa->class_count; c++) {
            if (preference_of(dfa->classes[c]) == &preferences[i]) {
                characters[count++] = most_readable_character(dfa->classes[c]);
            }
        }
    }
    return characters;
}

ShortestTexts shortest_texts_find(const Dfa *dfa, Arena *arena) {
    const ShortestTexts texts = {ARENA_ARRAY(arena, Arrival, dfa->state_count),
                                 ARENA_ARRAY(arena, DfaState, dfa->grammar->tokens.count)};
    const uint16_t *characters = sample_characters(dfa, arena);
    bool *is_seen = ARENA_ARRAY(arena, bool, dfa->state_count);
    DfaState *queue = ARENA_ARRAY(arena, DfaState, dfa->state_count);
    uint32_t head = 0;
    uint32_t tail = 0;
    is_seen[DFA_DEAD] = true;
    for (const DfaState *start = dfa->starts; start < dfa->starts + dfa->start_count; start++) {
        if (!is_seen[*start]) {
            is_seen[*start] = true;
            queue[tail++] = *start;
        }
        while (head < tail) {
            const DfaState state = queue[head++];
            const TokenDefinition *token = dfa->accepted[state];
            if (token && texts.token_states[token->index] == DFA_DEAD) {
                texts.token_states[token->index] = state;
            }
            for (uint32_t i = 0; i < dfa->class_count; i++) {
                const DfaState next = dfa_next(dfa, state, characters[i]);
                if (!is_seen[next]) {
                    is_seen[next] = true;
                    texts.arrivals[next] = (Arrival){state, characters[i]};
                    queue[tail++] = next;
                }
            }
        }
    }
    return texts;
}

char *shortest_text_to_state(const ShortestTexts *texts, DfaState state) {
    uint32_t length = 0;
    for (DfaState at = state; texts->arrivals[at].from; at = texts->arrivals[at].from) {
        if (texts->arrivals[at].character == '\0') {
            return NULL;
        }
        length++;
    }
    gunichar2 *text = g_new0(gunichar2, length + 1);
    for (DfaState at = state; length > 0; at = texts->arrivals[at].from) {
        text[--length] = texts->arrivals[at].character;
    }
    char *utf8 = state == DFA_DEAD ? NULL : g_utf16_to_utf8(text, -1, NULL, NULL, NULL);
    g_free(text);
    return utf8;
}

char *shortest_text_of_token(const ShortestTexts *texts, const TokenDefinition *token) {
    return shortest_text_to_state(texts, texts->token_states[token->index]);
}
