/* cmocka, with the headers that it needs first, and what most tests share. */
#ifndef GLCP_TESTS_TESTING_H
#define GLCP_TESTS_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>
/* The library has a fail of its own. */
#undef fail
#undef fail_msg

#include "base/context.h"

/* Ends the test as failed. Unlike cmocka's assertions, static analysis sees that it does. */
_Noreturn void stop_test(const char *file, int line, const char *format, ...) PRINTF_LIKE(3, 4);
#define fail_test(...) stop_test(__FILE__, __LINE__, __VA_ARGS__)
#define require(condition) ((condition) ? (void)0 : fail_test("not so: %s", #condition))

/* For a call that leaves its error in `ctx`. */
#define assert_ok(ctx, call) ((call) ? (void)0 : fail_test("%s: %s", #call, (ctx)->message))
#define assert_contains(text, part)                                                                \
    (strstr(text, part) != NULL ? (void)0 : fail_test("no '%s' in: %s", part, text))

#define TEST(name) static void name(void **state __attribute__((unused)))

/* For a test that is long by nature. It runs only with GLCP_LONG_TESTS set, as `scripts/test --all`
 * and CI have it, so a quick test must touch the same feature. */
#define LONG_TEST(name)                                                                            \
    static void long_##name(void);                                                                 \
    TEST(name)                                                                                     \
    {                                                                                              \
        if (getenv("GLCP_LONG_TESTS") == NULL)                                                     \
            skip();                                                                                \
        long_##name();                                                                             \
    }                                                                                              \
    static void long_##name(void)

/* Group set-up and tear-down: the tests run in a fresh folder, which is removed afterwards. */
int enter_scratch(void **state);
int leave_scratch(void **state);

void write_bytes(const char *path, const void *data, size_t size);
void write_file(const char *path, const char *text);

/* The whole file and a NUL, for the caller to free. `size` may be NULL. */
char *read_file(const char *path, size_t *size);

/* The texts last until the next call. */
struct outcome {
    int status; /* the exit status, or 128 + the signal */
    const char *out;
    const char *err;
};

/* Runs a bash command line. $GLCP is the program under test, which is also first on the PATH, and
 * $GLCP_SOURCE is the root of the source tree. */
struct outcome shell(const char *format, ...) PRINTF_LIKE(1, 2);

/* Runs a command line that must end with this status, and gives its outcome. */
#define expect_status(wanted, ...) check_status(__FILE__, __LINE__, wanted, shell(__VA_ARGS__))
struct outcome check_status(const char *file, int line, int wanted, struct outcome outcome);

#endif
