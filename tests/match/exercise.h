/* Uses an index file in every way, for the tests and the fuzz target. Nothing here needs cmocka. */
#ifndef GLCP_TESTS_MATCH_EXERCISE_H
#define GLCP_TESTS_MATCH_EXERCISE_H

#include "base/context.h"

/* Loads it, and writes the matches of a few queries with each matcher and in each format. Those
 * that do not take the index are passed over. False for any other error. */
bool exercise_index(struct context *ctx, const char *path);

#endif
