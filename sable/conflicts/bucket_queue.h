// A priority queue for small whole numbers, with a plain queue for each. Ties leave in the order in
// which they came, so a search gives the same result on every machine.
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    GArray *buckets; // GQueue, by priority
    uint32_t lowest; // the buckets before this one are empty
} BucketQueue;

static inline void bucket_clear(gpointer bucket) {
    g_queue_clear(bucket);
}

static inline BucketQueue bucket_queue_open(void) {
    GArray *buckets = g_array_new(false, true, sizeof(GQueue));
    g_array_set_clear_func(buckets, bucket_clear);
    return (BucketQueue){buckets, 0};
}

static inline void bucket_queue_close(BucketQueue *queue) {
    g_array_unref(queue->buckets);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BucketQueue, bucket_queue_close)

static inline void bucket_queue_push(BucketQueue *queue, uint32_t priority, gconstpointer item) {
    if (priority >= queue->buckets->len) {
        g_array_set_size(queue->buckets, priority + 1);
    }
    g_queue_push_tail(&g_array_index(queue->buckets, GQueue, priority), (gpointer)item);
    queue->lowest = MIN(queue->lowest, priority);
}

// An item of the lowest priority, or NULL if there are no more.
static inline gpointer bucket_queue_pop(BucketQueue *queue) {
    for (; queue->lowest < queue->buckets->len; queue->lowest++) {
        gpointer item = g_queue_pop_head(&g_array_index(queue->buckets, GQueue, queue->lowest));
        if (item) {
            return item;
        }
    }
    return NULL;
}
