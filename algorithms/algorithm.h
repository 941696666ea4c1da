/* Step 2 as a plug-in: LCP* of a pseudoforest. */
#ifndef GLCP_ALGORITHMS_ALGORITHM_H
#define GLCP_ALGORITHMS_ALGORITHM_H

#include "base/parameters.h"
#include "counters.h"
#include "graph/fm_index.h"
#include "sink.h"

/* What one run works with. */
struct lcp_task {
    struct context *ctx;
    const struct fm_index *index; /* the shared index, unless the algorithm has one of its own */
    void *own_index;
    struct sink *sink;
    struct counters *counters;
    const uint64_t *parameters; /* their values, in the order that the algorithm declares them */
};

struct algorithm {
    const char *name;
    const char *summary;
    const struct parameter *parameters; /* numbers, if it has any */
    size_t parameter_count;
    /* Hands the values to the sink. */
    bool (*run)(const struct lcp_task *task);
    /* Both NULL for the shared FM-index. An index needs nothing of the forest once it is built,
     * and serves one run. */
    void *(*build_index)(struct context *ctx, const struct forest *forest);
    void (*free_index)(struct context *ctx, void *index);
    /* The same algorithm for more than MAX_NARROW_NODES; NULL if there is none. */
    const struct algorithm *wide;
};

/* The registry, the default first: NULL past its end. */
const struct algorithm *algorithm_at(size_t index);

/* NULL gives the default; an unknown name gives NULL and an error that suggests the right one. */
const struct algorithm *find_algorithm(struct context *ctx, const char *name);

/* Likewise from NAME or NAME:KEY=VALUE,KEY=VALUE. */
const struct algorithm *parse_algorithm(struct context *ctx, const char *text,
                                        struct parameter_values *values);

#endif
