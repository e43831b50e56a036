// What is known of an integer at compile time: enough to drop the checks that cannot fail.
#pragma once

#include "ast/operator.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int64_t low;
    int64_t high;
} Range;

static inline bool range_has(Range range, int64_t value) {
    return range.low <= value && value <= range.high;
}

static inline bool range_is_within(Range inner, Range outer) {
    return outer.low <= inner.low && inner.high <= outer.high;
}

Range range_union(Range a, Range b);

// Sets `result` to the values that `left op right` can have if it succeeds, where `limits` are
// those of the type. Returns true if it always does.
bool range_operate(Operator op, Range left, Range right, Range limits, Range *result);
