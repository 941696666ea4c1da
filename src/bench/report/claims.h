/* A claim holds if it holds for every series that it selects, and it selects at least one. */
#ifndef GLCP_BENCH_CLAIMS_H
#define GLCP_BENCH_CLAIMS_H

#include "bench/report/results.h"
#include "bench/text/table.h"

/* A row per claim and series: verdict, claim, series, what was measured and what is allowed. */
struct table judge_claims(const struct results *results, size_t *failed);

/* A claim over all of its series, for a reader. */
struct claim_summary {
    bool holds;
    bool is_refuted;        /* by a figure, and not for want of one */
    const char *figure;     /* such as "exponent 2.00, allowed 1.9 to 2.1" */
    const char *basis;      /* such as "4 series, 26 points" */
    struct strings remarks; /* the series that fail, the points left out, and the caveats */
};
struct claim_summary sum_up_claim(const struct results *results, const struct query *claim);

/* Its title, or else what it says. */
const char *claim_title(const struct query *claim);

#endif
