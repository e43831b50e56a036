// Runtime: arrays. The elements of all the dimensions lie in one block, row after row.
#pragma once

#include "codegen/runtime/heap_strings.h"

static inline rt_int rt_size(rt_int size, rt_position at) {
    if (size < 1) {
        rt_fail(at, N_("an array cannot have size %lld: the least is 1"), (long long)size);
    }
    return size;
}

static inline rt_int rt_area(rt_int rows, rt_int columns, rt_position at) {
    if (rows > RT_INT_MAX / columns) {
        rt_fail(at, N_("out of memory for an array of %lld by %lld elements"), (long long)rows,
                (long long)columns);
    }
    return rows * columns;
}

RT_OUT_OF_LINE static void *rt_allocate(rt_int count, size_t size, bool is_zeroed, rt_position at) {
    // More than any machine has, but not so much that a sanitizer aborts the program.
    const uint64_t most_bytes = SIZE_MAX > UINT32_MAX ? UINT64_C(1) << 39 : INT32_MAX;
    void *items = NULL;
    if ((uint64_t)count <= most_bytes / size) {
        const size_t room = count > 0 ? (size_t)count : 1;
        items = rt_obtain(NULL, room * size, is_zeroed, at);
    }
    if (!items) {
        rt_fail(at, N_("out of memory for an array of %lld elements"), (long long)count);
    }
    return items;
}

#define RT_ZEROED(type, count, at) rt_allocate(count, sizeof(type), true, at)

// For elements that are all about to be set.
#define RT_UNSET(type, count, at) rt_allocate(count, sizeof(type), false, at)

static char *rt_new_characters(rt_int count, char initial, rt_position at) {
    return memset(RT_UNSET(char, count, at), initial, (size_t)count);
}

RT_FATAL static void rt_fail_index(rt_int index, rt_int length, rt_position at) {
    rt_fail(at, N_("index %lld is outside 0..%lld"), (long long)index, (long long)length - 1);
}

static inline rt_int rt_index(rt_int index, rt_int length, rt_position at) {
    // Taken as unsigned, a negative index is too large.
    if ((rt_unsigned)index >= (rt_unsigned)length) {
        rt_fail_index(index, length, at);
    }
    RT_KNOWN(index >= 0 && index < RT_INT_MAX); // so index + 1 and index - 1 need no check
    return index;
}

// For an index that is known not to be negative. The C compiler can often merge this test with
// that of the loop around it, which is signed too.
static inline rt_int rt_index_below(rt_int index, rt_int length, rt_position at) {
    if (index >= length) {
        rt_fail_index(index, length, at);
    }
    return index;
}

// For an index that is known to be below `length`.
static inline rt_int rt_natural_index(rt_int index, rt_int length, rt_position at) {
    if (index < 0) {
        rt_fail_index(index, length, at);
    }
    return index;
}

static inline void rt_check_size(rt_int size, rt_int wanted, rt_position at) {
    if (size != wanted) {
        rt_fail(at, N_("an array of size %lld is given where size %lld is needed"), (long long)size,
                (long long)wanted);
    }
}

static inline void rt_check_room(rt_int count, rt_int size, rt_position at) {
    if (count > size) {
        rt_fail(at, N_("%lld elements do not fit in an array of size %lld"), (long long)count,
                (long long)size);
    }
}

static void rt_copy(void *target, const void *source, rt_int count, size_t size) {
    if (count > 0) {
        memmove(target, source, (size_t)count * size);
    }
}

static void rt_copy_strings(rt_string *target, const rt_string *source, rt_int count) {
    for (rt_int i = 0; i < count; i++) {
        rt_assign(&target[i], rt_retain(source[i]));
    }
}

static void rt_free_strings(rt_string *items, rt_int count) {
    for (rt_int i = 0; i < count; i++) {
        rt_release(items[i]);
    }
    rt_discard(items);
}
