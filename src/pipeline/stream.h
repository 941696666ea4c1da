/* LCP* as a stream of pairs: an algorithm's finite values, with the first value put before them and
 * the infinite ones after. It holds a bit per node, to know which those are. */
#ifndef GLCP_PIPELINE_STREAM_H
#define GLCP_PIPELINE_STREAM_H

#include "pipeline/summary.h"
#include "sink.h"

struct stream {
    struct sink sink;
    pair_receiver *receive;
    void *user;
    uint64_t *is_sent;
    struct summary summary;
    bool has_infinite;
    double receiver_seconds;
};

/* The stream is safe to free whatever the outcome, and must not be moved. */
bool stream_open(struct context *ctx, uint64_t nodes, pair_receiver *receive, void *user,
                 struct stream *stream);

/* In place of an algorithm, sends values that are known already. */
bool stream_array(struct stream *stream, const struct lcp_array *array);

bool stream_finish(struct stream *stream);
void stream_free(struct stream *stream);

#endif
