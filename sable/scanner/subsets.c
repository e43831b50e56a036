// The subset construction. A state of the DFA stands for all the states that the NFA could be in
// after the same text. We name it by its kernel: the states that the last character led to. Its
// closure adds those that are reached from them by reading nothing. The closure's moves on each
// class of characters give the kernel of the next state, until no new kernel turns up.
#include "sable/scanner/subsets.h"

// There may be exponentially many subsets. These bound the memory and the time.
enum {
    MAX_TRANSITIONS = 8000000,
    MAX_STEPS = 10000000,
};

enum {
    ROWS_AT_A_TIME = 128
};

typedef LIST_OF(uint32_t) NfaStates;

typedef struct {
    const Nfa *nfa;
    Dfa *dfa;
    Arena arena;
    LIST_OF(NfaStates) kernels; // by DFA state
    GHashTable *states;         // from a kernel to its DFA state
    uint32_t *closed_in;        // by NFA state: the last DFA state whose closure has it
    GArray *closure;            // uint32_t
    NfaStates *moves;           // by class: the kernel that the closure goes to
    Arena scratch;              // holds kernels while they grow
    size_t steps;
} Subsets;

// A class begins wherever a range of the NFA begins or has just ended.
static void find_classes(Dfa *dfa, const Nfa *nfa) {
    g_autofree bool *begins_class = g_new0(bool, LAST_CHARACTER + 2);
    FOR_EACH (const NfaState, state, nfa->states) {
        if (state->kind == NFA_CHARACTER) {
            begins_class[state->range.first] = begins_class[state->range.last + 1] = true;
        }
    }
    GArray *classes = g_array_new(FALSE, FALSE, sizeof(CharacterRange));
    dfa->class_of = g_new(uint16_t, LAST_CHARACTER + 1);
    for (uint32_t first = 0, character = 0; character <= LAST_CHARACTER; character++) {
        dfa->class_of[character] = (uint16_t)classes->len;
        if (character == LAST_CHARACTER || begins_class[character + 1]) {
            const CharacterRange class = {(uint16_t)first, (uint16_t)character};
            g_array_append_val(classes, class);
            first = character + 1;
        }
    }
    dfa->class_count = classes->len;
    dfa->classes = (CharacterRange *)g_array_free(classes, FALSE);
}

static guint hash_kernel(gconstpointer kernel) {
    guint hash = 0;
    FOR_EACH (const uint32_t, state, *(const NfaStates *)kernel) {
        hash = hash * 16777619U + *state;
    }
    return hash;
}

static gboolean kernels_are_equal(gconstpointer one, gconstpointer other) {
    const NfaStates *a = one;
    const NfaStates *b = other;
    return a->count == b->count && memcmp(a->items, b->items, a->count * sizeof *a->items) == 0;
}

static NfaStates *add_state(Subsets *subsets, NfaStates kernel) {
    NfaStates *copy = ARENA_NEW(&subsets->arena, NfaStates);
    copy->items = ARENA_ARRAY(&subsets->arena, uint32_t, kernel.count);
    FOR_EACH (const uint32_t, state, kernel) {
        copy->items[copy->count++] = *state;
    }
    APPEND(&subsets->arena, subsets->kernels, *copy);
    return copy;
}

static DfaState state_of_kernel(Subsets *subsets, NfaStates kernel) {
    if (kernel.count == 0) {
        return DFA_DEAD;
    }
    guint state = GPOINTER_TO_UINT(g_hash_table_lookup(subsets->states, &kernel));
    if (state == DFA_DEAD) {
        state = subsets->kernels.count;
        g_hash_table_insert(subsets->states, add_state(subsets, kernel), GUINT_TO_POINTER(state));
    }
    return (DfaState)state;
}

// The start of lexer state i is DFA state i + 1. No text leads back to it.
static void add_starts(Subsets *subsets) {
    Dfa *dfa = subsets->dfa;
    for (uint32_t i = 0; i < dfa->start_count && subsets->steps <= MAX_STEPS; i++) {
        arena_rewind(&subsets->scratch);
        NfaStates kernel = {0};
        FOR_EACH (const TokenDefinition, token, dfa->grammar->tokens) {
            if (belongs_to_state(token, i)) {
                APPEND(&subsets->scratch, kernel, subsets->nfa->starts.items[token->index]);
            }
            subsets->steps += 1 + token->states.count;
        }
        add_state(subsets, kernel);
        dfa->starts[i] = (DfaState)(i + 1);
    }
}

static void add_to_closure(Subsets *subsets, uint32_t state, uint32_t member) {
    if (subsets->closed_in[member] != state) {
        subsets->closed_in[member] = state;
        g_array_append_val(subsets->closure, member);
    }
}

static const NfaState *closure_member(const Subsets *subsets, guint i) {
    return &subsets->nfa->states.items[g_array_index(subsets->closure, uint32_t, i)];
}

static void find_closure(Subsets *subsets, uint32_t state) {
    g_array_set_size(subsets->closure, 0);
    FOR_EACH (const uint32_t, member, subsets->kernels.items[state]) {
        add_to_closure(subsets, state, *member);
    }
    for (guint i = 0; i < subsets->closure->len; i++) {
        const NfaState *member = closure_member(subsets, i);
        if (member->kind == NFA_SPLIT) {
            add_to_closure(subsets, state, member->next);
            add_to_closure(subsets, state, member->other);
        }
    }
    subsets->steps += subsets->closure->len;
}

// Of the tokens that end here, other than `excluded`, the one that was defined first; or NULL.
static const TokenDefinition *earliest_token(const Subsets *subsets,
                                             const TokenDefinition *excluded) {
    const TokenDefinition *earliest = NULL;
    for (guint i = 0; i < subsets->closure->len; i++) {
        const TokenDefinition *token = closure_member(subsets, i)->token;
        if (token && token != excluded && (!earliest || token->index < earliest->index)) {
            earliest = token;
        }
    }
    return earliest;
}

static const TokenDefinition *find_winner(const Subsets *subsets, bool is_start) {
    const TokenDefinition *winner = earliest_token(subsets, NULL);
    for (guint i = 0; winner && i < subsets->closure->len; i++) {
        const TokenDefinition *token = closure_member(subsets, i)->token;
        if (!token) {
            continue;
        }
        TokenOutcome *outcome = &subsets->dfa->outcomes[token->index];
        if (is_start) {
            outcome->matches_empty_text = true;
        } else if (token == winner) {
            outcome->can_win = true;
        } else if (!outcome->beaten_by) {
            outcome->beaten_by = winner;
        }
    }
    return is_start ? NULL : winner;
}

static gint compare_targets(gconstpointer a, gconstpointer b, gpointer states) {
    const NfaState *all = states;
    return (gint)all[*(const uint32_t *)a].next - (gint)all[*(const uint32_t *)b].next;
}

// With the closure sorted by target, each kernel comes out sorted, so equal sets look equal.
static void find_moves(Subsets *subsets) {
    const uint16_t *class_of = subsets->dfa->class_of;
    g_array_sort_with_data(subsets->closure, compare_targets, subsets->nfa->states.items);
    for (guint i = 0; i < subsets->closure->len && subsets->steps <= MAX_STEPS; i++) {
        const NfaState *member = closure_member(subsets, i);
        if (member->kind != NFA_CHARACTER) {
            continue;
        }
        for (uint32_t c = class_of[member->range.first]; c <= class_of[member->range.last]; c++) {
            NfaStates *kernel = &subsets->moves[c];
            if (kernel->count == 0 || kernel->items[kernel->count - 1] != member->next) {
                APPEND(&subsets->scratch, *kernel, member->next);
            }
            subsets->steps++;
        }
    }
}

static void add_row(Subsets *subsets, uint32_t state) {
    Dfa *dfa = subsets->dfa;
    arena_rewind(&subsets->scratch);
    subsets->moves = ARENA_ARRAY(&subsets->scratch, NfaStates, dfa->class_count);
    find_closure(subsets, state);
    find_moves(subsets);
    if (state % ROWS_AT_A_TIME == 0) {
        const size_t rows = state + ROWS_AT_A_TIME;
        dfa->accepted = g_renew(const TokenDefinition *, dfa->accepted, rows);
        dfa->runner_up = g_renew(const TokenDefinition *, dfa->runner_up, rows);
        dfa->next = g_renew(DfaState, dfa->next, rows * dfa->class_count);
    }
    dfa->accepted[state] = find_winner(subsets, state <= dfa->start_count);
    dfa->runner_up[state] = earliest_token(subsets, dfa->accepted[state]);
    for (uint32_t c = 0; c < dfa->class_count; c++) {
        dfa->next[state * dfa->class_count + c] = state_of_kernel(subsets, subsets->moves[c]);
    }
    dfa->state_count++;
}

static bool is_too_large(const Subsets *subsets) {
    const uint32_t count = subsets->kernels.count;
    return count > MIN(MAX_DFA_STATES, MAX_TRANSITIONS / subsets->dfa->class_count) ||
           subsets->steps > MAX_STEPS;
}

// The token with most of the NFA states in the newest kernel. Each token's states are numbered
// together, after its accepting one. So if one has over half, it has the kernel's middle member.
static const TokenDefinition *token_to_blame(const Subsets *subsets) {
    const NfaStates *kernel = &subsets->kernels.items[subsets->kernels.count - 1];
    uint32_t member = kernel->count > 0 ? kernel->items[kernel->count / 2] : 0;
    while (member > 0 && !subsets->nfa->states.items[member].token) {
        member--;
    }
    return member > 0 ? subsets->nfa->states.items[member].token
                      : subsets->dfa->grammar->tokens.items;
}

Dfa *subset_construction(const Grammar *grammar, const Nfa *nfa, const TokenDefinition **blamed) {
    Dfa *dfa = g_new0(Dfa, 1);
    dfa->grammar = grammar;
    dfa->start_count = MAX(1, grammar->states.count);
    dfa->starts = g_new(DfaState, dfa->start_count);
    dfa->outcomes = g_new0(TokenOutcome, grammar->tokens.count);
    find_classes(dfa, nfa);

    g_autoptr(GHashTable) states = g_hash_table_new(hash_kernel, kernels_are_equal);
    g_autoptr(GArray) closure = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    Subsets subsets = {nfa, dfa, .states = states, .closure = closure};
    subsets.closed_in = ARENA_ARRAY(&subsets.arena, uint32_t, nfa->states.count);
    add_state(&subsets, (NfaStates){0}); // the dead state
    add_starts(&subsets);
    while (dfa->state_count < subsets.kernels.count && !is_too_large(&subsets)) {
        add_row(&subsets, dfa->state_count);
    }
    if (is_too_large(&subsets)) {
        *blamed = token_to_blame(&subsets);
        g_clear_pointer(&dfa, dfa_free);
    }
    arena_clear(&subsets.arena);
    arena_clear(&subsets.scratch);
    return dfa;
}

void dfa_free(Dfa *dfa) {
    g_free(dfa->classes);
    g_free(dfa->class_of);
    g_free(dfa->starts);
    g_free(dfa->next);
    g_free(dfa->accepted);
    g_free(dfa->runner_up);
    g_free(dfa->outcomes);
    g_free(dfa);
}
