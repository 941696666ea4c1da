/* A claim holds if it holds for every series that it selects, and it selects at least one. */
#ifndef GLCP_BENCH_CLAIMS_H
#define GLCP_BENCH_CLAIMS_H

#include "bench/report/results.h"
#include "bench/text/table.h"

/* A row per claim and series: verdict, claim, series, what was measured and what is allowed. */
struct table judge_claims(const struct results *results, size_t *failed);

/* Its title, or else what it says. */
const char *claim_title(const struct query *claim);

#endif
