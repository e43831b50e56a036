// A typed array that grows in an arena. A zeroed list is an empty one.
#pragma once

#include "support/arena.h"

#include <stdint.h>
#include <string.h>

// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define LIST_OF(Item)                                                                              \
    struct {                                                                                       \
        Item *items;                                                                               \
        uint32_t count;                                                                            \
    }

// Points `item` at each item of `list` in turn.
#define FOR_EACH(Item, item, list)                                                                 \
    for (Item * (item) = (list).items; (item) && (item) < (list).items + (list).count; (item)++)
// NOLINTEND(bugprone-macro-parentheses)

// The items may move, so keep no pointer into a list that is still growing.
// NOLINTBEGIN(bugprone-sizeof-expression): the items may be pointers
#define APPEND(arena, list, ...)                                                                   \
    ((list).items = list_with_room((arena), (list).items, (list).count, sizeof *(list).items),     \
     (list).items[(list).count] = (__VA_ARGS__), (void)(list).count++)
// NOLINTEND(bugprone-sizeof-expression)

// The capacity doubles each time, so a list is full when its count is zero or a power of two.
static inline void *list_with_room(Arena *arena, void *items, uint32_t count, size_t item_size) {
    if (count == 0) {
        return arena_allocate(arena, item_size);
    }
    if ((count & (count - 1)) != 0) {
        return items;
    }
    return memcpy(arena_allocate(arena, item_size * count * 2), items, item_size * count);
}
