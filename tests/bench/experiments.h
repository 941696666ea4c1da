/* What the tests of the bench share. */
#ifndef GLCP_TESTS_BENCH_EXPERIMENTS_H
#define GLCP_TESTS_BENCH_EXPERIMENTS_H

#include "support/testing.h"

/* The named columns of a folder's results.csv, a row a line, with '|' between cells. It splits at
 * every comma, so it is for cells without one. The text lasts as an outcome's does. */
const char *columns(const char *folder, const char *names);

/* An executable shell script. */
void write_script_file(const char *path, const char *body);

/* A stand-in for another build of glcp. For `glcp lcp` it runs the shell commands `before`, the
 * real program and then `after`, with the algorithm in $algorithm and the --stats file in $stats.
 */
void write_variant(const char *path, const char *before, const char *after);

/* Makes bin/ a PATH with only these programs on it. */
void make_path(const char *programs);

#define assert_lacks(text, part)                                                                   \
    (strstr(text, part) == NULL ? (void)0 : fail_test("'%s' in: %s", part, text))
#define assert_near(value, wanted, margin)                                                         \
    ((value) >= (wanted) - (margin) && (value) <= (wanted) + (margin)                              \
         ? (void)0                                                                                 \
         : fail_test("%s is %.10g, not %.10g", #value, (double)(value), (double)(wanted)))

#endif
