/* What `glcp index` and `glcp match` share: from the first operand to an index. */
#ifndef GLCP_CLI_INDEX_INPUT_H
#define GLCP_CLI_INDEX_INPUT_H

#include "cli/input_flags.h"
#include "index/index.h"

enum { FLAG_UNFOLD = INPUT_FLAG_COUNT, FLAG_OUTPUT, FLAG_STATS, INDEX_FLAG_COUNT };

/* The argument is the command's own --output. */
// clang-format off
#define INDEX_FLAGS(...) INPUT_FLAGS, \
    {"--unfold", 0, "T", "the depth of unfolding, which changes no result; by default chosen"}, \
    __VA_ARGS__, \
    {"--stats", 0, "FILE", "append sizes, times and counters as a line of JSON"}
// clang-format on

/* Loads an index, or reads any other input and builds one. The context must be prepared. */
bool obtain_index(struct context *ctx, const struct arguments *arguments, bool is_graph_enough,
                  struct match_index *index, struct match_stats *stats);

/* If --stats asks for it. */
bool append_match_stats(struct context *ctx, const struct arguments *arguments,
                        struct match_stats *stats);

#endif
