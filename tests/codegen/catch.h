// Lets a test see a runtime error and go on. To be included before the runtime.
#pragma once

#include <glib.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

G_GNUC_UNUSED static jmp_buf escape;
G_GNUC_UNUSED static char message[512];
G_GNUC_UNUSED static FILE *message_stream;

#undef stderr
#define stderr message_stream
#define _Exit(status) longjmp(escape, status) // NOLINT: it takes the place of libc's

// `call` must end the program with status 70 and a message that holds `expected`.
#define ASSERT_FAILS(call, expected)                                                               \
    do {                                                                                           \
        message_stream = fmemopen(message, sizeof message, "w");                                   \
        switch (setjmp(escape)) {                                                                  \
        case 0:                                                                                    \
            (void)(call);                                                                          \
            g_error("%s did not fail", #call);                                                     \
        case 70:                                                                                   \
            break;                                                                                 \
        default:                                                                                   \
            g_error("%s has the wrong status", #call);                                             \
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
