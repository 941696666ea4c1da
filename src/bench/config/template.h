/* Words of a config with ${VARIABLE} and {placeholder} in them. What is filled in stays text. */
#ifndef GLCP_BENCH_TEMPLATE_H
#define GLCP_BENCH_TEMPLATE_H

#include "bench/text/strings.h"

enum placeholder {
    PLACE_INPUT,
    PLACE_OUTPUT,
    PLACE_WORK,
    PLACE_CONFIG,
    PLACE_GLCP,
    PLACE_THREADS,
    PLACEHOLDERS
};

struct filling {
    const char *values[PLACEHOLDERS]; /* NULL leaves the placeholder as it is */
    bool for_glob;                    /* make what is filled in match only itself */
    const char *unset;                /* gets the first variable that is unset or empty */
    const char *misspelt;             /* gets the first name that is nearly a placeholder's */
};

/* "$${" gives "${", and "{{input}}" gives "{input}". Other dollars and braces stay. */
const char *fill_template(const char *text, struct filling *filling);

/* False, with an error, if a placeholder is misspelt. */
bool check_template(struct context *ctx, const char *text);

#endif
