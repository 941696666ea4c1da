#include "sink.h"

#include "base/memory.h"
#include "succinct/bits.h"

bool sink_flush(struct sink *sink)
{
    const size_t count = sink->used;
    sink->used = 0;
    sink->delivered += count;
    if (!report_progress(sink->ctx, "lcp", sink->delivered, sink->nodes))
        return false;
    if (count == 0)
        return true;
    if (sink->array == NULL)
        return sink->receive(sink->user, sink->batch, count);
    lcp_array_admit(sink->array, sink->batch[count - 1].value);
    const struct lcp_array array = *sink->array;
    for (size_t i = 0; i < count; i++)
        lcp_array_set(array, sink->batch[i].index, sink->batch[i].value);
    return true;
}

/* Chains the indexes of each value, to go through them by value. */
static bool put_by_value(struct sink *sink, const uint32_t *values, uint32_t largest)
{
    uint32_t *head = NULL;
    uint32_t *next = NULL;
    bool ok =
        ALLOCATE(sink->ctx, head, (size_t)largest + 1) && ALLOCATE(sink->ctx, next, sink->nodes);
    for (uint32_t i = (uint32_t)sink->nodes - 1; ok && i > 0; i--) {
        if (values[i] != LCP_INFINITE) {
            next[i] = head[values[i]];
            head[values[i]] = i;
        }
    }
    for (uint32_t value = 0; ok && value <= largest; value++)
        for (uint32_t i = head[value]; ok && i != 0; i = next[i])
            ok = sink_put(sink, i, value);
    release(sink->ctx, head);
    release(sink->ctx, next);
    return ok;
}

bool sink_put_all(struct sink *sink, const uint32_t *values)
{
    uint32_t largest = 0;
    for (uint32_t i = 1; i < sink->nodes; i++)
        largest = max_u32(largest, values[i] == LCP_INFINITE ? 0 : values[i]);
    if (sink->array == NULL)
        return put_by_value(sink, values, largest);
    lcp_array_admit(sink->array, largest);
    const struct lcp_array array = *sink->array;
    for (uint32_t i = 1; i < sink->nodes; i++)
        lcp_array_set(array, i, values[i]);
    return true;
}
