// Hopcroft's minimisation. The states are first put in blocks by the token that they accept. Then
// each block in turn is a splitter: if on some character only part of a block goes into the
// splitter, that block is split in two. The smaller half becomes a new block, which waits for its
// turn, so a state is in a splitter at most log n times. Each final block is one state.
#include "sable/scanner/hopcroft.h"

// A slice of the partition's members. Those that are marked are at its front.
typedef struct {
    uint32_t first;
    uint32_t count;
    uint32_t marked;
} Block;

typedef struct {
    DfaState *members;
    uint32_t *position; // by state, in `members`
    uint32_t *block_of; // by state
    Block *blocks;
    uint32_t block_count;
    uint32_t *touched; // the blocks that have a marked member
    uint32_t touched_count;
} Partition;

// Linked lists of states, which end at the dead one. That state is in none, so it is never marked.
typedef struct {
    DfaState *head;
    DfaState *link;
} StateLists;

static Partition single_block(Arena *arena, uint32_t count) {
    Partition partition = {
        .members = ARENA_ARRAY(arena, DfaState, count),
        .position = ARENA_ARRAY(arena, uint32_t, count),
        .block_of = ARENA_ARRAY(arena, uint32_t, count),
        .blocks = ARENA_ARRAY(arena, Block, count),
        .block_count = 1,
        .touched = ARENA_ARRAY(arena, uint32_t, count),
    };
    partition.blocks[0].count = count;
    for (uint32_t state = 0; state < count; state++) {
        partition.members[state] = (DfaState)state;
        partition.position[state] = state;
    }
    return partition;
}

static void mark(Partition *partition, DfaState state) {
    Block *block = &partition->blocks[partition->block_of[state]];
    if (block->marked == 0) {
        partition->touched[partition->touched_count++] = partition->block_of[state];
    }
    const uint32_t front = block->first + block->marked++;
    const DfaState displaced = partition->members[front];
    partition->position[displaced] = partition->position[state];
    partition->members[partition->position[state]] = displaced;
    partition->position[state] = front;
    partition->members[front] = state;
}

// Block 0 need not be a splitter: a state goes into it exactly when it goes into no other block.
// The dead state stays in block 0, which saves following the many transitions that lead to it.
static void split_marked(Partition *partition) {
    while (partition->touched_count > 0) {
        const uint32_t index = partition->touched[--partition->touched_count];
        Block *block = &partition->blocks[index];
        const Block marked = {block->first, block->marked, 0};
        const Block rest = {block->first + block->marked, block->count - block->marked, 0};
        block->marked = 0;
        if (rest.count == 0) {
            continue;
        }
        const bool marked_part_leaves = index == 0 || marked.count <= rest.count;
        const Block leaving = marked_part_leaves ? marked : rest;
        *block = marked_part_leaves ? rest : marked;
        for (uint32_t i = 0; i < leaving.count; i++) {
            partition->block_of[partition->members[leaving.first + i]] = partition->block_count;
        }
        partition->blocks[partition->block_count++] = leaving;
    }
}

static void split_by_token(Partition *partition, const Dfa *dfa, Arena *arena) {
    const StateLists accepting = {ARENA_ARRAY(arena, DfaState, dfa->grammar->tokens.count),
                                  ARENA_ARRAY(arena, DfaState, dfa->state_count)};
    for (uint32_t state = 1; state < dfa->state_count; state++) {
        if (dfa->accepted[state]) {
            accepting.link[state] = accepting.head[dfa->accepted[state]->index];
            accepting.head[dfa->accepted[state]->index] = (DfaState)state;
        }
    }
    for (uint32_t token = 0; token < dfa->grammar->tokens.count; token++) {
        for (DfaState state = accepting.head[token]; state; state = accepting.link[state]) {
            mark(partition, state);
        }
        split_marked(partition);
    }
}

static void split_by_transitions(Partition *partition, const Dfa *dfa, Arena *arena) {
    // The transitions backwards: for each state and class, the list of the states that go there.
    const uint32_t width = dfa->class_count;
    const StateLists sources = {ARENA_ARRAY(arena, DfaState, (size_t)dfa->state_count * width),
                                ARENA_ARRAY(arena, DfaState, (size_t)dfa->state_count * width)};
    for (uint32_t state = 1; state < dfa->state_count; state++) {
        for (uint32_t c = 0; c < width; c++) {
            DfaState *head = &sources.head[dfa_row(dfa, (DfaState)state)[c] * width + c];
            sources.link[state * width + c] = *head;
            *head = (DfaState)state;
        }
    }
    DfaState *splitter = ARENA_ARRAY(arena, DfaState, dfa->state_count);
    for (uint32_t index = 1; index < partition->block_count; index++) {
        const Block block = partition->blocks[index]; // copied, since it may split itself
        memcpy(splitter, &partition->members[block.first], block.count * sizeof *splitter);
        for (uint32_t c = 0; c < width; c++) {
            for (uint32_t i = 0; i < block.count; i++) {
                DfaState source = sources.head[splitter[i] * width + c];
                for (; source; source = sources.link[source * width + c]) {
                    mark(partition, source);
                }
            }
            split_marked(partition);
        }
    }
}

// Each block keeps the row of its first state.
static void merge_blocks(Dfa *dfa, const Partition *partition, Arena *arena) {
    DfaState *number_of_block = ARENA_ARRAY(arena, DfaState, partition->block_count);
    uint32_t count = 1;
    for (uint32_t state = 1; state < dfa->state_count; state++) {
        const uint32_t block = partition->block_of[state];
        if (block != 0 && number_of_block[block] == DFA_DEAD) {
            dfa->accepted[count] = dfa->accepted[state];
            memmove(&dfa->next[(size_t)count * dfa->class_count], dfa_row(dfa, (DfaState)state),
                    dfa->class_count * sizeof *dfa->next);
            number_of_block[block] = (DfaState)count++;
        }
    }
    dfa->state_count = count;
    for (uint32_t i = 0; i < count * dfa->class_count; i++) {
        dfa->next[i] = number_of_block[partition->block_of[dfa->next[i]]];
    }
    for (uint32_t i = 0; i < dfa->start_count; i++) {
        dfa->starts[i] = number_of_block[partition->block_of[dfa->starts[i]]];
    }
}

void hopcroft_minimise(Dfa *dfa) {
    Arena arena = {0};
    Partition partition = single_block(&arena, dfa->state_count);
    split_by_token(&partition, dfa, &arena);
    split_by_transitions(&partition, dfa, &arena);
    merge_blocks(dfa, &partition, &arena);
    g_clear_pointer(&dfa->runner_up, g_free);
    arena_clear(&arena);
}
