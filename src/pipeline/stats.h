/* The figures of one run of the pipeline, as `glcp lcp --stats` writes them. */
#ifndef GLCP_PIPELINE_STATS_H
#define GLCP_PIPELINE_STATS_H

#include "base/context.h"
#include "counters.h"
#include "pipeline/phases.h"

enum { STATS_VERSION = 1 };

struct stats {
    uint64_t nodes, edges, alphabet, forest_nodes;
    const char *algorithm;
    const char *sorter;                   /* the one that ran; "none" for a pseudoforest */
    uint64_t threads;                     /* allowed */
    uint64_t reduce_threads, lcp_threads; /* used; 0 for a step that did not run */
    struct phase_times times;
    double index_lcp_s;    /* what an algorithm takes, wherever it does its work */
    uint64_t reduce_bytes; /* step 1's peak, beyond the graph */
    uint64_t index_bytes;
    uint64_t work_bytes;      /* step 2's peak, beyond the index and the output array */
    uint64_t peak_bytes;      /* the whole run's peak */
    uint64_t uncounted_bytes; /* in all, that a plug-in was seen to take or free past the count */
    struct counters counters;
    uint64_t max_lcp; /* the largest finite value */
    uint64_t checksum;
};

enum figure_kind {
    FIGURE_SIZE,    /* uint64_t: a property of the input, the result or the settings */
    FIGURE_NAME,    /* const char * */
    FIGURE_SECONDS, /* double */
    FIGURE_BYTES,   /* uint64_t, the same in every run of one binary on one case */
    FIGURE_COUNTER, /* uint64_t, likewise */
    FIGURE_DIGEST   /* uint64_t, written as a string of 16 hexadecimal digits */
};

struct figure {
    const char *name;
    enum figure_kind kind;
    size_t offset; /* in struct stats */
};

/* Rows for a list of figures, by phase. */
// clang-format off
#define WALL_TIME(phase, key, title) {#key "_s", FIGURE_SECONDS, offsetof(struct stats, times.wall[phase])},
#define CPU_TIME(phase, key, title) {#key "_cpu_s", FIGURE_SECONDS, offsetof(struct stats, times.cpu[phase])},
// clang-format on

/* The figures in the order they are written: NULL past the last. */
const struct figure *figure_at(size_t index);

/* Appends one JSON line: "version", then every figure that `list` has for `stats`. */
bool stats_append(struct context *ctx, const char *path, const struct figure *(*list)(size_t index),
                  const void *stats);

#endif
