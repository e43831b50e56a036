// The functions that libFuzzer calls, and the one that it lends to a mutator.
#pragma once

#include "ast/unit.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);

// The bytes decoded as the compiler decodes a file, or NULL if they are not text.
Source *source_from_data(const uint8_t *data, size_t size);

// True if the bytes have no errors, and so went through every stage.
bool compile_bytes(const uint8_t *data, size_t size);
