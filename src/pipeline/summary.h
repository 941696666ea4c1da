/* The largest finite value of a result, and its checksum. */
#ifndef GLCP_PIPELINE_SUMMARY_H
#define GLCP_PIPELINE_SUMMARY_H

#include "graph/lcp_array.h"
#include "pipeline/checksum.h"
#include "succinct/bits.h"

struct summary {
    uint32_t largest;
    uint64_t checksum;
};

ALWAYS_INLINE void summary_add(struct summary *summary, uint64_t index, uint32_t value)
{
    summary->largest = max_u32(summary->largest, value == LCP_INFINITE ? 0 : value);
    summary->checksum += checksum_term(index, value);
}

struct summary summarize_array(struct context *ctx, const struct lcp_array *array);

#endif
