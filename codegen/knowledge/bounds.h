// What is known of an integer at compile time: enough to drop the checks that cannot fail.
#pragma once

#include "ast/operator.h"

#include <stdbool.h>
#include <stdint.h>

// The integer lies from `low` to `high`. A `base` other than 0 identifies a number that is known
// only at run time, such as an array's length. The integer is then also at most base + `offset`.
typedef struct {
    int64_t low;
    int64_t high;
    int32_t offset;
    uint32_t base : 31;
    bool is_exact : 1; // it equals base + offset
} Bounds;

// Whether an assignment may raise a variable, lower it, or both.
typedef enum {
    CHANGE_UP = 1,
    CHANGE_DOWN = 2,
    CHANGE_ANY = CHANGE_UP | CHANGE_DOWN,
} ChangeKind;

static inline Bounds between(int64_t low, int64_t high) {
    return (Bounds){.low = low, .high = high};
}

static inline bool may_be(Bounds bounds, int64_t value) {
    return bounds.low <= value && value <= bounds.high;
}

static inline bool is_within(Bounds inner, Bounds outer) {
    return outer.low <= inner.low && inner.high <= outer.high;
}

// What `not (a op b)` is on integers, and what `a op b` is with its sides swapped.
Operator opposite_comparison(Operator op);
Operator mirrored_comparison(Operator op);

bool is_surely_less(Bounds a, Bounds b);
bool is_surely_equal(Bounds a, Bounds b);

// Of a value that is either of the two.
Bounds bounds_union(Bounds a, Bounds b);

// Of `value`, once `value op other` has been found true.
Bounds bounds_narrow(Bounds value, Operator op, Bounds other);

// What still holds after a change. `limits` are those of the type, here and below.
Bounds bounds_after(Bounds bounds, ChangeKind change, Bounds limits);

// Sets `result` to the bounds of `left op right` if it succeeds. Returns true if it always does.
bool bounds_operate(Operator op, Bounds left, Bounds right, Bounds limits, Bounds *result);
