/* The tables of an experiment. Cases that have not run are in none of them. */
#ifndef GLCP_BENCH_TABLES_H
#define GLCP_BENCH_TABLES_H

#include "bench/report/results.h"
#include "bench/text/table.h"

/* Every column, for results.csv. */
struct table full_table(const struct results *results);
/* The main columns, rounded for reading, with each input's fastest row first. */
enum {
    COLUMN_INPUT,
    COLUMN_ALGORITHM,
    COLUMN_NODES,
    COLUMN_STATUS,
    COLUMN_TIME,
    COLUMN_NOTE = 9,
    COLUMN_RANK
};
struct table short_table(const struct results *results);
/* Who of those with a checked result was fastest or tied, and by how much: on each input, or among
 * many on each family's largest. */
struct table winners_table(const struct results *results);
const char *winners_legend(const struct results *results);
struct table machine_table(const struct results *results);

/* Such as "24 cases: 22 ok, 2 timeout". */
const char *status_counts(const struct results *results);

#endif
