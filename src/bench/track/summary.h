/* What a comparison comes to: what it found, and what it has ruled out. */
#ifndef GLCP_BENCH_TRACK_SUMMARY_H
#define GLCP_BENCH_TRACK_SUMMARY_H

#include "bench/track/comparison.h"

struct tally {
    size_t compared;
    size_t regressions;  /* cases that have one, and the mean over the other cases as one more */
    size_t undecided;    /* cases without a regression in which a slowdown is not ruled out */
    struct measure mean; /* over those other cases */
};
struct tally tally_of(const struct comparison *comparison);

bool is_undecided(const struct comparison *comparison, size_t index);

/* The least slowdown of the typical run, as a share, that is ruled out for the whole and for every
 * phase that is judged; NaN for a case that is not timed. */
double ruled_out(const struct timing *timing);

/* The base was given several threads and kept about one CPU busy, so it had no gain to lose. */
bool lacks_threads_gain(const struct timing *timing);

const char *summary_of(const struct comparison *comparison);

#endif
