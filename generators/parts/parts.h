/* What the families share. */
#ifndef GLCP_GENERATORS_PARTS_H
#define GLCP_GENERATORS_PARTS_H

#include "base/random.h"
#include "generator.h"
#include "graph/sequences.h"
#include "succinct/bits.h"

// clang-format off
#define SEED_PARAMETER {"seed", "of the random numbers", 0, UINT64_MAX - 1, 1, false}
#define SIGMA_PARAMETER {"sigma", "labels to draw from", 1, MAX_NODES, 4, false}
#define LENGTH_PARAMETER {"n", "symbols", 1, MAX_NODES - 1, 1000, false}
// clang-format on

/* For a parameter whose valid range depends on the others; `given` says on which. */
bool check_range(struct context *ctx, const char *name, uint64_t value, uint64_t min, uint64_t max,
                 const char *given);

/* Sets a parameter that was not given. */
static inline void derive(struct generator_arguments *arguments, size_t index, uint64_t value)
{
    if (!arguments->given[index])
        arguments->numbers[index] = value;
}

/* Labels the edges' 0 to sigma - 1 as the numbers 1 to sigma, leaving out those that do not occur.
 */
bool name_labels(struct context *ctx, uint64_t sigma, struct graph *graph);

/* A graph in which node 0 is the source and each other node v has one in-edge, edge v - 1. */
bool allocate_tree(struct context *ctx, uint64_t nodes, struct graph *graph);

/* Likewise, with edge v leaving node v. */
bool allocate_path(struct context *ctx, uint64_t edges, struct graph *graph);

/* `count` of the numbers below `cells`, ascending, in a new array, every such set equally likely.
 * With a `stride` above 0, one is first drawn from each stretch of that many cells. */
uint64_t *sample_cells(struct context *ctx, struct random *random, uint64_t cells, uint32_t count,
                       uint64_t stride);

/* The records of all files that match a pattern, in the order of their names. `has_records` is
 * false if any of them is not FASTA or FASTQ. */
bool read_matching(struct context *ctx, const char *pattern, struct sequences *sequences,
                   bool *has_records);

#endif
