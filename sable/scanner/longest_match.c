// The longest match. The automaton runs from the start of a token until it dies, and the scanner
// steps back to the last place where it accepted.
//
// Stepping back can take quadratic time: with the tokens 'a' and 'a'* 'b', each letter of "aaaa..."
// sends the automaton to the end of the text. Reps's cure ("Maximal-munch" tokenization in linear
// time, 1998) is to remember which states have been at which places. If a later token meets one of
// them, the earlier run stepped back from there, and this one would too. To save memory, we
// remember only at checkpoints, which lie further apart the more states there are.
#include "sable/scanner/longest_match.h"

#include "support/characters.h"

typedef struct {
    const Dfa *dfa;
    const char *text;
    uint32_t length;
    uint32_t spacing; // checkpoints are 2 to this power bytes apart
    uint8_t *visited; // a bit for each checkpoint and state
    GArray *moves;    // to be filled; or NULL
} Scan;

// SableCC reads UTF-16, where a character of four bytes is two units. Each takes two of the bytes.
static uint16_t read_wide_unit(const char *text, uint32_t *at) {
    const bool is_second_half = !starts_character(text[*at]);
    const gunichar character = g_utf8_get_char(text + *at - (is_second_half ? 2 : 0));
    *at += character >= 0x800 && character <= LAST_CHARACTER ? 3 : 2;
    if (character <= LAST_CHARACTER) {
        return (uint16_t)character;
    }
    const gunichar bits = character - 0x10000;
    return (uint16_t)(is_second_half ? 0xDC00 + (bits & 0x3FF) : 0xD800 + (bits >> 10));
}

static bool is_first_visit(const Scan *scan, DfaState state, uint32_t at) {
    const size_t index = (size_t)(at >> scan->spacing) * scan->dfa->state_count + state;
    const uint8_t bit = (uint8_t)(1U << index % 8);
    const bool is_first = !(scan->visited[index / 8] & bit);
    scan->visited[index / 8] |= bit;
    return is_first;
}

// A character that two tokens share goes to the first of them.
static Span whole_characters(const char *text, uint32_t start, uint32_t end) {
    return (Span){starts_character(text[start]) ? start : start + 2,
                  starts_character(text[end]) ? end : end + 2};
}

// NULL if no token matches. `end` is then where the automaton gave up.
static const TokenDefinition *match(const Scan *scan, DfaState state, uint32_t at, uint32_t *end) {
    const uint32_t start = at;
    const TokenDefinition *token = NULL;
    while (at < scan->length) {
        const uint32_t before = at;
        const bool is_ascii = (uint8_t)scan->text[at] < 0x80;
        const uint16_t unit =
            is_ascii ? (uint8_t)scan->text[at++] : read_wide_unit(scan->text, &at);
        state = dfa_next(scan->dfa, state, unit);
        if (G_UNLIKELY(scan->moves)) {
            const ScannerMove move = {start, whole_characters(scan->text, before, at), unit, state};
            g_array_append_val(scan->moves, move);
        }
        if (state == DFA_DEAD) {
            break;
        }
        if (scan->dfa->accepted[state]) {
            token = scan->dfa->accepted[state];
            *end = at;
        }
        const bool is_at_checkpoint = at >> scan->spacing != before >> scan->spacing;
        if (is_at_checkpoint && !is_first_visit(scan, state, at) && token) {
            break;
        }
    }
    if (!token) {
        *end = at;
    }
    return token;
}

uint32_t lexer_state_after(const TokenDefinition *token, uint32_t lexer_state) {
    FOR_EACH (const StateChange, change, token->states) {
        if (change->from.state->index == lexer_state) {
            return change->to.state->index;
        }
    }
    return lexer_state;
}

static GArray *scan_text(const Dfa *dfa, const char *text, ScanMode mode, GArray *moves) {
    const uint32_t length = (uint32_t)strlen(text);
    const uint32_t spacing = MAX(5, g_bit_storage(dfa->state_count / 8));
    uint8_t *visited = g_malloc0_n((length >> spacing) + 1, dfa->state_count / 8 + 1);
    const Scan scan = {dfa, text, length, spacing, visited, moves};

    GArray *tokens = g_array_new(FALSE, FALSE, sizeof(Token));
    Token last = {span_at(length), SYMBOL_END_OF_FILE};
    for (uint32_t lexer_state = 0, start = 0, end = 0; start < length; start = end) {
        const TokenDefinition *token = match(&scan, dfa->starts[lexer_state], start, &end);
        if (!token) {
            last = (Token){whole_characters(text, start, end), SYMBOL_INVALID_TOKEN};
            break;
        }
        if (mode == SCAN_ALL_TOKENS || !token->is_ignored) {
            const Token found = {whole_characters(text, start, end), symbol_of_token(token)};
            g_array_append_val(tokens, found);
        }
        lexer_state = lexer_state_after(token, lexer_state);
    }
    g_free(visited);
    return g_array_append_val(tokens, last);
}

GArray *longest_match_scan(const Dfa *dfa, const char *text, ScanMode mode) {
    return scan_text(dfa, text, mode, NULL);
}

GArray *longest_match_moves(const Dfa *dfa, const char *text) {
    GArray *moves = g_array_new(FALSE, FALSE, sizeof(ScannerMove));
    g_array_unref(scan_text(dfa, text, SCAN_WITHOUT_IGNORED, moves));
    return moves;
}
