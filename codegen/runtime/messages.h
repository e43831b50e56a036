// Runtime: messages for the errors that each target detects in its own way.
#pragma once

#define RT_RUNTIME_ERROR N_("runtime error")

#define RT_STACK_EXHAUSTED                                                                         \
    N_("the stack is exhausted: the recursion is too deep, or never ends, in '%s'")

#define RT_MEMORY_EXHAUSTED                                                                        \
    N_("memory is exhausted: the recursion is too deep, or never ends, in '%s'")

#define RT_CANNOT_WRITE N_("cannot write the output: %s")
#define RT_PIPE_CLOSED N_("the pipe was closed")
#define RT_DISK_FULL N_("the disk is full")
