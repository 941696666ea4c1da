#include "pipeline/stream.h"

#include "base/memory.h"
#include "graph/forest.h"
#include "succinct/bits.h"

static bool pass_on(void *user, const struct lcp_pair *pairs, size_t count)
{
    struct stream *const stream = user;
    for (size_t i = 0; i < count; i++) {
        set_bit(stream->is_sent, pairs[i].index);
        summary_add(&stream->summary, pairs[i].index, pairs[i].value);
        stream->has_infinite |= pairs[i].value == LCP_INFINITE;
    }
    const double start = clock_seconds();
    const bool ok = stream->receive(stream->user, pairs, count);
    stream->receiver_seconds += clock_seconds() - start;
    return ok;
}

bool stream_open(struct context *ctx, uint64_t nodes, pair_receiver *receive, void *user,
                 struct stream *stream)
{
    *stream =
        (struct stream){.sink = {.ctx = ctx, .nodes = nodes, .receive = pass_on, .user = stream},
                        .receive = receive,
                        .user = user};
    return ALLOCATE(ctx, stream->is_sent, words_for(nodes)) && sink_put(&stream->sink, 0, 0);
}

bool stream_array(struct stream *stream, const struct lcp_array *array)
{
    uint32_t *values;
    if (!check_narrow(stream->sink.ctx, array->count, "a stream from a whole array") ||
        !ALLOCATE(stream->sink.ctx, values, array->count))
        return false;
    for (uint64_t begin = 0; begin < array->count; begin += LCP_CHUNK)
        lcp_array_read(array, begin, values + begin);
    const bool ok = sink_put_all(&stream->sink, values) && sink_flush(&stream->sink);
    release(stream->sink.ctx, values);
    return ok;
}

bool stream_finish(struct stream *stream)
{
    struct sink *const sink = &stream->sink;
    for (uint64_t i = 0; i < sink->nodes && sink->delivered + sink->used < sink->nodes; i++)
        if (!bit_at(stream->is_sent, i) && !sink_put(sink, i, LCP_INFINITE))
            return false;
    return sink_flush(sink);
}

void stream_free(struct stream *stream)
{
    RELEASE(stream->sink.ctx, stream->is_sent);
}
