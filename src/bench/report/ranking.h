/* Who leads among the rows of one input, and how far their figures may be set side by side.
 *
 * A row is first only if it is shown to beat every other. For a time that is the verdict of `glcp
 * compare` on two folders, under the config's `compare` key: the whole interval of the ratio lies
 * beyond the threshold, at a confidence that holds for all inputs together. */
#ifndef GLCP_BENCH_REPORT_RANKING_H
#define GLCP_BENCH_REPORT_RANKING_H

#include "bench/report/results.h"

enum rank { RANK_BEHIND, RANK_TIED, RANK_FIRST };

struct entrant {
    const struct row *row;
    double value; /* the query's y, over its rival's if it has one */
    enum rank rank;
};

/* Sorts them, the best value first, and ranks them. What is best is as in a table's query. */
void rank_entrants(const struct results *results, const struct query *query,
                   struct entrant *entrants, size_t count);

/* What it takes to be first, as a sentence. */
const char *ranking_rule(const struct results *results, const struct query *query);

/* Whether an expression has a figure that differs from run to run, and is taken in each. */
bool uses_times(const char *expression);

/* Their timed runs did not take turns in the same rounds. */
bool timed_apart(const struct row *a, const struct row *b);
/* Both are algorithms, of different glcp binaries. */
bool built_apart(const struct row *a, const struct row *b);
/* Of two rows that are apart, the later one carries the mark. */
bool began_later(const struct row *row, const struct row *other);

/* How the row stands apart from an earlier one of its input, as a phrase; NULL if it does not. */
const char *apartness(const struct results *results, const struct row *row);

#endif
