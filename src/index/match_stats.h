/* The figures of building an index and of matching, as `--stats` writes them. */
#ifndef GLCP_INDEX_MATCH_STATS_H
#define GLCP_INDEX_MATCH_STATS_H

#include "pipeline/stats.h"

/* Operations counted as they happen. They do not depend on threads or on the CPU's kernels. */
struct match_counters {
    uint64_t match_steps;   /* forward steps of a string or a range */
    uint64_t widenings;     /* those before which it had to give up some of its match */
    uint64_t edges_tried;   /* the graph's own edges, by `scan` or by walkers */
    uint64_t crossings_met; /* ranges of crossings that held the string in hand */
    uint64_t walkers;       /* summed over the symbols */
    uint64_t peak_walkers;
};

struct match_stats {
    /* The input's sizes, the steps that the unfolded graph took, and all phases. After matching,
     * the checksum is that of the matches. It comes first, so that its figures are these too. */
    struct stats pipeline;
    const char *matcher;
    uint64_t unfold, unfolded_nodes, crossings, stored_bytes;
    uint64_t queries, symbols, matches, match_threads;
    double build_s; /* all the phases between reading and matching */
    struct match_counters counters;
};

static inline struct match_stats no_match_stats(void)
{
    return (struct match_stats){.pipeline = {.algorithm = "none", .sorter = "none"},
                                .matcher = "none"};
}

/* Those of figure_at, and then the others. */
const struct figure *match_figure_at(size_t index);

/* Adds the queries, symbols, matches, checksum and counters of a part of the work. */
void add_match_stats(struct match_stats *sum, const struct match_stats *part);

#endif
