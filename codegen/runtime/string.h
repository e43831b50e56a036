// Runtime: what a string is.
#pragma once

#include <stdint.h>

// A zeroed one is the empty string.
typedef struct {
    const char *bytes; // UTF-8, with no NUL at the end
    uint32_t length;
    uint32_t is_counted; // the bytes are in a buffer that counts its users
} rt_string;

// Room for the text of any number.
#define RT_SCRATCH_SIZE 512
