// Lets a test see a runtime error and go on. To be included before the runtime.
#pragma once

#include <glib.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

static jmp_buf escape;
static char message[512];
static FILE *message_stream;

#undef stderr
#define stderr message_stream
#define _Exit(status) longjmp(escape, status) // NOLINT: it takes the place of libc's

// `statement` must end the program with status 70 and a message that holds `expected`.
#define ASSERT_FAILS(statement, expected)                                                          \
    do {                                                                                           \
        message_stream = fmemopen(message, sizeof message, "w");                                   \
        switch (setjmp(escape)) {                                                                  \
        case 0:                                                                                    \
            statement;                                                                             \
            g_error("%s did not fail", #statement);                                                \
        case 70:                                                                                   \
            break;                                                                                 \
        default:                                                                                   \
            g_error("%s has the wrong status", #statement);                                        \
        }                                                                                          \
        fclose(message_stream);                                                                    \
        g_assert_cmpstr(strstr(message, expected) ? (expected) : message, ==, expected);           \
    } while (0)

#define ASSERT_TEXT(string, expected)                                                              \
    do {                                                                                           \
        const rt_string found = (string);                                                          \
        g_autofree char *copy = g_strndup(found.length > 0 ? found.bytes : "", found.length);      \
        g_assert_cmpstr(copy, ==, expected);                                                       \
    } while (0)

#define HERE RT_AT(3, 14)
