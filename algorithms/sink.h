/* Where an algorithm leaves its values: in an array, or with a receiver, in batches. */
#ifndef GLCP_ALGORITHMS_SINK_H
#define GLCP_ALGORITHMS_SINK_H

#include "graph/lcp_array.h"

enum { SINK_BATCH = 512 };

struct sink {
    struct context *ctx;
    uint64_t nodes;
    struct lcp_array *array; /* if not NULL, an algorithm may also write here itself */
    pair_receiver *receive;  /* used if there is no array */
    void *user;
    uint64_t delivered;
    size_t used;
    struct lcp_pair batch[SINK_BATCH];
};

bool sink_flush(struct sink *sink);

/* An algorithm puts every finite value but the first, LCP*[0], in nondecreasing order. */
static inline bool sink_put(struct sink *sink, uint64_t index, uint32_t value)
{
    sink->batch[sink->used++] = (struct lcp_pair){index, value};
    return sink->used < SINK_BATCH || sink_flush(sink);
}

/* For an algorithm that finds its values in another order: puts all of `values` after the first. */
bool sink_put_all(struct sink *sink, const uint32_t *values);

#endif
