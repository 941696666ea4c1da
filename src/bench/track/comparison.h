/* What a comparison of a base and a head found, case by case, whether run now or from storage. */
#ifndef GLCP_BENCH_COMPARISON_H
#define GLCP_BENCH_COMPARISON_H

#include "bench/track/pairs.h"

/* A figure that noise cannot touch. */
struct exact_figure {
    const char *name;
    const char *phase; /* its title, if the figure is that of one phase */
    double values[SIDES];
    bool grew, shrank; /* by more than its tolerance */
};

struct compared_case {
    const json_t *fields; /* that name it */
    const char *note;     /* why it was not compared, or what is wrong; NULL for neither */
    const json_t *head;   /* its status and figures; NULL if it did not run */
    bool compared;
    bool faulty; /* the results differ, or the head fails where the base does not */
    struct exact_figure *figures;
    size_t figure_count;
};

struct comparison {
    struct tolerances tolerances;
    struct compared_case *cases;
    struct timing *timings; /* by case; one without measures was not judged on time */
    size_t count;
    struct strings notes;
};

/* The index of the new case. */
size_t add_compared_case(struct comparison *comparison, const json_t *fields);

/* From each side's status and note, and its figures and checksum. True if both are "ok" and agree,
 * so that their times can be compared as well. */
bool compare_outcomes(struct comparison *comparison, size_t index, const json_t *base,
                      const json_t *head);
void compare_figure(struct compared_case *compared, const char *name, const json_t *base,
                    const json_t *head, double tolerance);

/* The measures of a case, with no values yet, from each side's figures: the whole time, each phase
 * that is long enough to time and to matter, and with `memory` the peak resident memory. */
struct timing choose_measures(const json_t *base, const json_t *head, double threshold,
                              bool memory);

/* Has the mean of the whole time judged as well, which takes pairs. */
void add_mean(struct timing *timing);

/* For a case with several threads, whether they still run side by side. */
void add_use_of_threads(struct timing *timing);
double wall_per_cpu(double wall_s, double cpu_s);

/* The share by which resident memory may grow: whole pages make a small process jump. */
double memory_threshold(const json_t *base, double threshold);

bool is_regression(const struct comparison *comparison, size_t index);

#endif
