#include "support/arena.h"
#include "support/pages.h"

#include <stdint.h>
#include <string.h>

// Every block must come zeroed, whatever was written to the arena before.
static void use_blocks(Arena *arena, size_t size, size_t count) {
    for (size_t i = 0; i < count; i++) {
        char *block = arena_allocate(arena, size);
        g_assert_true(block[0] == 0 && memcmp(block, block + 1, size - 1) == 0);
        memset(block, 'x', size);
    }
}

static void test_rewinding_zeroes(void) {
    static const size_t counts[] = {0, 1, 3, 100000, 5, 100000};
    Arena arena = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(counts); i++) {
        use_blocks(&arena, 100, counts[i]);
        arena_rewind(&arena);
    }
    arena_clear(&arena);
}

static void test_rewinding_reuses_memory(void) {
    Arena arena = {0};
    const char *first = arena_copy(&arena, "a", 1);
    use_blocks(&arena, 1000, 1000);
    arena_rewind(&arena);
    g_assert_true(arena_copy(&arena, "b", 1) == first);
    arena_clear(&arena);
}

static void expect_whole_pages(char *bytes, size_t size) {
    g_assert_cmpuint((uintptr_t)bytes % HUGE_PAGE_SIZE, ==, 0);
    g_assert_cmpuint(size, >=, HUGE_PAGE_SIZE);
    g_assert_cmpint(bytes[size - 1]++, ==, 0);
    bytes[size - 1]--;
}

static void test_blocks_around_a_huge_page(void) {
    for (size_t size = HUGE_PAGE_SIZE - 9; size <= HUGE_PAGE_SIZE + 9; size += 9) {
        Arena arena = {.page_hint = expect_whole_pages};
        use_blocks(&arena, size, 2);
        arena_rewind(&arena);
        use_blocks(&arena, size, 1);
        arena_clear(&arena);
    }
}

static void test_an_empty_block_has_an_address(void) {
    Arena arena = {0};
    g_assert_nonnull(arena_allocate(&arena, 0));
    arena_clear(&arena);
}

static void test_reserving_keeps_the_text(void) {
    g_autoptr(GString) text = g_string_new("kept");
    reserve_text(NULL, text, 3 * (size_t)HUGE_PAGE_SIZE);
    g_assert_cmpstr(text->str, ==, "kept");
    g_assert_cmpuint(text->len, ==, strlen("kept"));
    g_assert_cmpuint(text->allocated_len, >, 3 * (size_t)HUGE_PAGE_SIZE);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/arena/rewinding-zeroes", test_rewinding_zeroes);
    g_test_add_func("/arena/rewinding-reuses-memory", test_rewinding_reuses_memory);
    g_test_add_func("/arena/blocks-around-a-huge-page", test_blocks_around_a_huge_page);
    g_test_add_func("/arena/an-empty-block-has-an-address", test_an_empty_block_has_an_address);
    g_test_add_func("/arena/reserving-keeps-the-text", test_reserving_keeps_the_text);
    return g_test_run();
}
