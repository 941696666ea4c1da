/* What a comparison of a base and a head found, case by case, whether run now or from storage. */
#ifndef GLCP_BENCH_COMPARISON_H
#define GLCP_BENCH_COMPARISON_H

#include "bench/track/pairs.h"

/* A figure that noise cannot touch. */
struct exact_figure {
    const char *name;
    double values[SIDES];
    bool grew, shrank; /* by more than its tolerance */
};

struct compared_case {
    const json_t *fields; /* that name it */
    const char *note;     /* why it was not compared, or what is wrong; NULL for neither */
    bool compared;
    bool faulty; /* the results differ, or the head fails where the base does not */
    struct exact_figure *figures;
    size_t figure_count;
};

struct comparison {
    struct tolerances tolerances;
    struct compared_case *cases;
    struct timing *timings; /* by case; one that is not `wanted` was not judged on time */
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

bool is_regression(const struct comparison *comparison, size_t index);

#endif
